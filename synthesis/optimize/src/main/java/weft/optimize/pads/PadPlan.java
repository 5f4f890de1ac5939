package weft.optimize.pads;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.jspecify.annotations.Nullable;
import weft.device.Pads;
import weft.netlist.Attribute;
import weft.netlist.Cell;
import weft.netlist.Connectivity;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;
import weft.optimize.PassContext;
import weft.optimize.blocks.NetAttributes;
import weft.timing.graph.BlackBoxTiming;

/** Decides which port bits are still to get a pad. */
final class PadPlan {
  private final Netlist netlist;
  private final boolean byDefault;
  private final NetAttributes onNets;

  /** For each net on a package pin, the instance that has the pin. */
  private final Int2IntMap owners = new Int2IntOpenHashMap();

  PadPlan(Netlist netlist, Pads pads, PassContext context) {
    this.netlist = netlist;
    byDefault = context.options().insertPads();
    onNets = new NetAttributes(netlist, "syn_insert_pad");
    owners.defaultReturnValue(Connectivity.NO_CELL);
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Instance instance) {
        findPackagePins(index, instance, pads);
      }
    }
  }

  private void findPackagePins(int index, Instance instance, Pads pads) {
    for (Pin pin : instance.pins()) {
      boolean isPrimitive = instance.kind() == Instance.Kind.PRIMITIVE;
      if (pin.direction() == Direction.INOUT
          || (isPrimitive && pads.isPackagePin(instance, pin.name()))) {
        for (int bit = 0; bit < pin.width(); bit++) {
          own(index, instance, pin, bit);
        }
      }
    }
    Attribute listed = netlist.origin(index).attributes().find("black_box_pad_pin");
    if (listed != null) {
      for (Instance.PinBit pin : BlackBoxTiming.pinsNamed(instance, listed.value().asText())) {
        own(index, instance, pin.pin(), pin.bit());
      }
    }
  }

  private void own(int index, Instance instance, Pin pin, int bit) {
    if (pin.direction().reads() && !Net.isConstant(pin.input().get(bit))) {
      owners.put(beforeKeeps(pin.input().get(bit)), index);
    }
    if (pin.direction().drives()) {
      owners.put(instance.driven(pin.name(), netlist.output(index)).get(bit), index);
    }
  }

  boolean isOnPackagePin(int net) {
    return owners.containsKey(net);
  }

  /** The source of a chain of keeps; in a ring of them, which has none, the net itself. */
  int beforeKeeps(int start) {
    int net = start;
    for (int steps = 0; netlist.driver(net) instanceof Cell.Keep(Signal kept); steps++) {
      if (steps > netlist.netCount()) {
        return start;
      }
      net = kept.get(netlist.bitOf(net));
    }
    return net;
  }

  /** The pad or black box that a port bit is wired to, or {@link Connectivity#NO_CELL}. */
  int existingPad(PortBit bit) {
    int reader = owners.get(bit.value());
    return reader != Connectivity.NO_CELL ? reader : owners.get(beforeKeeps(bit.drive()));
  }

  /** The attribute that overrides the option for a port bit, if there is one. */
  @Nullable Attribute request(PortBit bit) {
    Attribute request = bit.own("syn_insert_pad");
    for (int net : new int[] {bit.value(), bit.drive()}) {
      request = request == null ? onNets.besidePorts(net) : request;
    }
    return request == null ? bit.inherited("syn_force_pads") : request;
  }

  boolean needsPad(PortBit bit) {
    Attribute request = request(bit);
    return existingPad(bit) == Connectivity.NO_CELL
        && (request == null ? byDefault : request.isOn());
  }
}
