package weft.optimize.map;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.device.Pads;
import weft.device.Resource;
import weft.device.Target;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/**
 * Puts the clocks that come in at ports on global buffers, most loads first. Other clocks, and half
 * of the buffers, are left to the placer, which also needs them for large resets and enables.
 */
public final class InsertClockBuffers {
  private final Netlist netlist;
  private final Pads pads;
  private final Rewriter rewriter;
  private final Int2IntMap buffered = new Int2IntOpenHashMap();

  private InsertClockBuffers(Netlist netlist, Pads pads) {
    this.netlist = netlist;
    this.pads = pads;
    rewriter = new Rewriter(netlist);
  }

  public static Netlist run(Netlist netlist, Pads pads, Target target) {
    InsertClockBuffers pass = new InsertClockBuffers(netlist, pads);
    int available = target.part().capacity(Resource.CLOCK_BUFFER) / 2;
    Int2IntMap loads = new Int2IntLinkedOpenHashMap();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Instance instance) {
        available -= target.resource(instance.type()) == Resource.CLOCK_BUFFER ? 1 : 0;
        for (Pin pin : instance.pins()) {
          if (pass.isPortClock(instance, pin)) {
            loads.mergeInt(pin.input().get(0), 1, Integer::sum);
          }
        }
      }
    }
    loads.int2IntEntrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getIntValue()))
        .limit(Math.max(0, available))
        .forEach(entry -> pass.addBuffer(entry.getIntKey()));
    return pass.buffered.isEmpty() ? netlist : pass.rewriter.run((index, _) -> pass.reclock(index));
  }

  private boolean isPortClock(Instance instance, Pin pin) {
    if (pin.input().width() != 1 || !pads.isClockPin(instance, pin.name())) {
      return false;
    }
    int net = pin.input().only();
    return !Net.isConstant(net)
        && netlist.driver(net) instanceof Cell.Input
        && !refusesBuffer(netlist.origin(netlist.driverIndex(net)));
  }

  private boolean refusesBuffer(Origin input) {
    var refusal = input.inherited("syn_noclockbuf");
    return refusal != null && refusal.isOn();
  }

  private void addBuffer(int clock) {
    Origin port = netlist.origin(netlist.driverIndex(clock));
    rewriter.builder().at(port.anonymous().withName(port.name() + "_buffer"));
    buffered.put(clock, pads.clockBuffer(rewriter.builder(), rewriter.map(clock)));
  }

  private @Nullable Signal reclock(int index) {
    if (!(netlist.cell(index) instanceof Instance instance)) {
      return null;
    }
    List<Pin> pins = instance.pins().stream().map(pin -> reclock(instance, pin)).toList();
    return rewriter.builder().add(instance.withPins(pins));
  }

  private Pin reclock(Instance instance, Pin pin) {
    if (isPortClock(instance, pin) && buffered.containsKey(pin.input().only())) {
      return Pin.input(pin.name(), buffered.get(pin.input().only()));
    }
    return new Pin(pin.name(), pin.direction(), pin.width(), rewriter.map(pin.input()));
  }
}
