package weft.analyst.model;

import java.util.BitSet;
import java.util.stream.IntStream;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Signal;

/**
 * Finds the nets of a netlist that a schematic draws as one wire: both sides of a kept net, of a
 * two-way pin and of a two-way port, and the drivers of a tristate bus.
 */
final class Wiring {
  private final Netlist netlist;
  private final Loads loads;
  private final int[] leaders;
  private final BitSet plainWires = new BitSet();

  Wiring(Netlist netlist) {
    this.netlist = netlist;
    loads = new Loads(netlist);
    leaders = IntStream.range(0, netlist.netCount()).toArray();
    for (int index = 0; index < netlist.cellCount(); index++) {
      switch (netlist.cell(index)) {
        case Cell.Keep keep -> passThrough(index, keep.a());
        case Cell.Resolve resolve when isBus(resolve) -> {
          plainWires.set(index);
          for (Cell.Resolve.Driver driver : resolve.drivers()) {
            join(netlist.output(index), driver.value());
          }
        }
        case Instance instance -> joinTwoWayPins(index, instance);
        default -> {}
      }
    }
    for (Port port : netlist.ports()) {
      if (port.direction() == Direction.INOUT) {
        join(port.value(), port.drive());
      }
    }
  }

  /** A driver that also feeds something else is not the bus itself. */
  private boolean isBus(Cell.Resolve resolve) {
    return resolve.wiring() == Cell.Resolve.Wiring.TRISTATE
        && resolve.pull() == Net.Z
        && Signal.concat(resolve.inputs())
            .all(
                net ->
                    net == Net.Z
                        || loads.count(net) == 1
                        || netlist.driver(net) instanceof Cell.Input);
  }

  private void passThrough(int index, Signal input) {
    plainWires.set(index);
    for (int bit = 0; bit < input.width(); bit++) {
      leaders[wire(netlist.firstNet(index) + bit)] = wire(input.get(bit));
    }
  }

  private void joinTwoWayPins(int index, Instance instance) {
    for (Instance.Pin pin : instance.pins()) {
      if (pin.direction() == Direction.INOUT) {
        join(instance.driven(pin.name(), netlist.output(index)), pin.input());
      }
    }
  }

  private void join(Signal a, Signal b) {
    for (int bit = 0; bit < Math.min(a.width(), b.width()); bit++) {
      int first = wire(a.get(bit));
      int second = wire(b.get(bit));
      if (!Net.isConstant(first) && !Net.isConstant(second)) {
        leaders[first] = second;
      }
    }
  }

  Loads loads() {
    return loads;
  }

  /** Whether a cell is only wire, and gets no symbol. */
  boolean isWire(int cell) {
    return plainWires.get(cell) || netlist.cell(cell) instanceof Cell.Input;
  }

  /** The one net that stands for all on a wire. */
  int wire(int net) {
    int leader = net;
    while (leaders[leader] != leader) {
      leaders[leader] = leaders[leaders[leader]];
      leader = leaders[leader];
    }
    return leader;
  }

  /** The nets on a pin of an instance, before they are joined. */
  Signal netsOn(int cell, Instance.Pin pin) {
    return pin.direction().drives()
        ? ((Instance) netlist.cell(cell)).driven(pin.name(), netlist.output(cell))
        : pin.input();
  }
}
