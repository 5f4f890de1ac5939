package weft.optimize.clocks;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.device.Target;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Signal;

/**
 * One clock pin.
 *
 * @param port which write port of a memory, or which pin of an instance
 */
record ClockLoad(int cell, int port, Clock clock) {
  /** Marks the clock pins of a black box that may be converted. */
  static final String ENABLE_PIN = "syn_gatedclk_clock_en";

  static List<ClockLoad> allIn(Netlist netlist, Target target) {
    List<ClockLoad> loads = new ArrayList<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      switch (netlist.cell(index)) {
        case Register register -> loads.add(new ClockLoad(index, 0, register.clock()));
        case Memory memory -> {
          for (int port = 0; port < memory.writes().size(); port++) {
            loads.add(new ClockLoad(index, port, memory.writes().get(port).clock()));
          }
        }
        case Instance instance -> addPins(index, instance, netlist.origin(index), target, loads);
        default -> {}
      }
    }
    return loads;
  }

  private static void addPins(
      int index, Instance instance, Origin origin, Target target, List<ClockLoad> loads) {
    for (int port = 0; port < instance.pins().size(); port++) {
      Instance.Pin pin = instance.pins().get(port);
      Attributes own = origin.attributes().ofPin(pin.name());
      boolean isClock =
          own.isOn("syn_isclock")
              || own.find(ENABLE_PIN) != null
              || target.pads().filter(pads -> pads.isClockPin(instance, pin.name())).isPresent();
      if (isClock && pin.input().width() == 1) {
        loads.add(new ClockLoad(index, port, new Clock(pin.input().only(), true)));
      }
    }
  }

  /** The name of the enable that goes with a black box's clock pin; null if it has none. */
  @Nullable String enablePin(Netlist netlist) {
    Attributes attributes = pinAttributes(netlist);
    Attribute named = attributes.find(ENABLE_PIN);
    return named != null && attributes.isOn("syn_force_seq_prim")
        ? named.value().asText().strip()
        : null;
  }

  /** Those of the pin, over those of its black box. */
  Attributes pinAttributes(Netlist netlist) {
    String pin = ((Instance) netlist.cell(cell)).pins().get(port).name();
    Attributes ofBox = netlist.origin(cell).attributes();
    return ofBox.plus(ofBox.ofPin(pin));
  }

  /** What the load samples at its clock edge. */
  Signal sampled(Netlist netlist) {
    return switch (netlist.cell(cell)) {
      case Register register ->
          Signal.concat(register.data(), Signal.of(register.enable(), register.reset().active()));
      case Memory memory -> {
        Memory.Write write = memory.writes().get(port);
        yield Signal.concat(write.address(), write.data(), write.enables());
      }
      case Cell other -> Signal.concat(other.inputs());
    };
  }
}
