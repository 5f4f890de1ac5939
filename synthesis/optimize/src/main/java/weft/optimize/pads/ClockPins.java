package weft.optimize.pads;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weft.device.ClockBuffers;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.timing.graph.BlackBoxTiming;

/** Tells the clock inputs of cells from their other inputs. */
final class ClockPins {
  private ClockPins() {}

  /** The names of an instance's clock pins. */
  static List<String> of(Instance instance, Origin origin, ClockBuffers buffers) {
    if (instance.kind() == Instance.Kind.BLACK_BOX) {
      return ofBlackBox(BlackBoxTiming.of(instance, origin));
    }
    List<String> names = new ArrayList<>(1);
    for (Pin pin : instance.pins()) {
      if (pin.input().width() == 1 && buffers.isClockPin(instance, pin.name())) {
        names.add(pin.name());
      }
    }
    return names;
  }

  private static List<String> ofBlackBox(BlackBoxTiming timing) {
    List<String> names = new ArrayList<>(timing.clockPins());
    for (BlackBoxTiming.Arc arc : timing.arcs()) {
      List<Instance.PinBit> clocks =
          switch (arc.kind()) {
            case THROUGH -> List.of();
            case SETUP -> arc.to();
            case LAUNCH -> arc.from();
          };
      clocks.forEach(clock -> names.add(clock.pin().name()));
    }
    return names;
  }

  /** Every net that clocks a register, a memory or an instance. */
  static IntSet netsIn(Netlist netlist, ClockBuffers buffers) {
    IntSet nets = new IntOpenHashSet();
    for (int index = 0; index < netlist.cellCount(); index++) {
      switch (netlist.cell(index)) {
        case Register register -> nets.add(register.clock().net());
        case Memory memory -> memory.writes().forEach(write -> nets.add(write.clock().net()));
        case Instance instance -> {
          List<String> clocks = of(instance, netlist.origin(index), buffers);
          for (Pin pin : instance.pins()) {
            if (clocks.contains(pin.name())) {
              Arrays.stream(pin.input().toArray()).forEach(nets::add);
            }
          }
        }
        default -> {}
      }
    }
    return nets;
  }
}
