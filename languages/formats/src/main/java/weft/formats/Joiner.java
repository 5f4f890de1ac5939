package weft.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import weft.formats.Wiring.Component;
import weft.formats.Wiring.Connection;
import weft.formats.Wiring.Terminal;
import weft.netlist.Boundary;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Signal;

/**
 * Turns a flat device netlist into a {@link Wiring}.
 *
 * <p>A net has one driver, so the netlist describes a two-way wire as several nets. Here they are
 * one again, and so are the two sides of a kept net. A wire is numbered as its lowest net, which
 * leaves the constants as they are.
 */
final class Joiner {
  private final Netlist netlist;
  private final int[] parents;
  private final List<Component> components = new ArrayList<>();
  private final List<Terminal> terminals = new ArrayList<>();
  private int wireCount;

  /** Joins the nets; {@code crossesEdges} is false to leave constants outside fixed levels. */
  Joiner(Netlist netlist, boolean crossesEdges) {
    this.netlist = netlist;
    this.wireCount = netlist.netCount();
    int portBits = netlist.ports().stream().mapToInt(Port::width).sum();
    this.parents = Signal.generate(wireCount + portBits, net -> net).toArray();
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (crossesEdges || !isTie(netlist, cell)) {
        joinThrough(cell);
      }
    }
    netlist.ports().forEach(this::joinSides);
    for (int net = 0; net < parents.length; net++) {
      parents[net] = parents[parents[net]];
    }
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Instance instance) {
        components.add(component(cell, netlist.origin(cell), instance, netlist.output(cell)));
      }
    }
    for (Port port : netlist.ports()) {
      terminals.add(terminal(port));
    }
  }

  /** Whether a cell holds a constant back at the edge of a fixed level. */
  static boolean isTie(Netlist netlist, int cell) {
    return netlist.cell(cell) instanceof Cell.Keep && Boundary.of(netlist.origin(cell)) != null;
  }

  Wiring wiring() {
    List<NamedSignal> signals = new ArrayList<>();
    for (NamedSignal name : netlist.names()) {
      signals.add(name.withSignal(name.signal().map(this::wire)));
    }
    return new Wiring(netlist.header(), components, terminals, signals, wireCount);
  }

  private Terminal terminal(Port port) {
    BitSet sources = new BitSet();
    for (int bit = 0; bit < port.width(); bit++) {
      sources.set(bit, isSource(port, bit));
    }
    Signal wires = Signal.generate(port.width(), bit -> attach(port, bit));
    return new Terminal(
        port.origin(), port.direction(), port.range(), port.signed(), wires, sources);
  }

  int wire(int net) {
    return parents[net];
  }

  private boolean isSource(Port port, int bit) {
    if (port.direction() != Direction.INOUT) {
      return port.direction() == Direction.INPUT;
    }
    int drive = throughKeeps(port.drive().get(bit));
    return switch (netlist.driver(drive)) {
      case null -> drive == Net.Z;
      case Instance instance ->
          instance.drivingPin(netlist.bitOf(drive)).pin().direction() == Direction.INOUT;
      case Cell other -> other instanceof Cell.Mux;
    };
  }

  private void joinThrough(int cell) {
    switch (netlist.cell(cell)) {
      case Cell.Keep(Signal kept) -> {
        for (int bit = 0; bit < kept.width(); bit++) {
          join(kept.get(bit), netlist.firstNet(cell) + bit);
        }
      }
      case Instance instance -> joinInoutPins(instance, netlist.firstNet(cell));
      case Cell.Input _ -> {}
      case Cell.Mux mux when mux.ifFalse().isAll(Net.Z) -> {}
      case Cell other -> throw new IllegalArgumentException("not a device cell: " + other);
    }
  }

  private void joinInoutPins(Instance instance, int firstNet) {
    int output = firstNet;
    for (Pin pin : instance.pins()) {
      for (int bit = 0; pin.direction() == Direction.INOUT && bit < pin.width(); bit++) {
        if (!Net.isUnknown(pin.input().get(bit))) {
          join(pin.input().get(bit), output + bit);
        }
      }
      output += pin.direction().drives() ? pin.width() : 0;
    }
  }

  private void joinSides(Port port) {
    for (int bit = 0; port.direction() == Direction.INOUT && bit < port.width(); bit++) {
      int drive = throughKeeps(port.drive().get(bit));
      if (drive != Net.Z && !(netlist.driver(drive) instanceof Cell.Mux)) {
        join(port.value().get(bit), drive);
      }
    }
  }

  /** The wire of a port bit. Each bit gets its own tristate driver, or two would be shorted. */
  private int attach(Port port, int bit) {
    if (!port.direction().drives()) {
      return wire(port.value().get(bit));
    }
    int drive = throughKeeps(port.drive().get(bit));
    boolean reads = port.direction().reads();
    if (!(netlist.driver(drive) instanceof Cell.Mux mux)) {
      return wire(reads ? port.value().get(bit) : drive);
    }
    int wire = reads ? wire(port.value().get(bit)) : wireCount++;
    List<Pin> pins =
        List.of(
            Pin.input("A", mux.ifTrue().get(netlist.bitOf(drive))),
            Pin.input("E", mux.select()),
            Pin.output("Y", 1));
    int cell = netlist.driverIndex(drive);
    Instance driver = Instance.primitive(Wiring.TRISTATE, Map.of(), pins);
    components.add(component(cell, netlist.origin(cell).anonymous(), driver, Signal.of(wire)));
    return wire;
  }

  /**
   * An undriven input pin is left out, so that it takes its default. A primitive's pin of no bits
   * is written as an X, which nextpnr takes for an open pin. Other unknowns become 0.
   */
  private Component component(int cell, Origin origin, Instance instance, Signal output) {
    List<Connection> connections = new ArrayList<>(instance.pins().size());
    int offset = 0;
    for (Pin pin : instance.pins()) {
      Signal wires;
      if (pin.direction().drives()) {
        wires = output.slice(offset, pin.width()).map(this::wire);
        offset += pin.width();
      } else {
        wires = pin.input().map(this::wire);
      }
      if (pin.width() == 0 && instance.kind() == Instance.Kind.PRIMITIVE) {
        connections.add(new Connection(pin.name(), pin.direction(), Signal.of(Net.X)));
      } else if (!wires.isAll(Net.Z)) {
        connections.add(new Connection(pin.name(), pin.direction(), wires.unknownAsZero()));
      }
    }
    return new Component(cell, origin, renamed(instance, origin), connections);
  }

  private Instance renamed(Instance instance, Origin origin) {
    if (instance.kind() != Instance.Kind.BLACK_BOX) {
      return instance;
    }
    String type = Regrouping.renamed(instance.type(), origin.attributes());
    if (type.equals(Regrouping.renamed(netlist.name(), netlist.header().attributes()))) {
      return instance;
    }
    return new Instance(instance.kind(), type, instance.parameters(), instance.pins());
  }

  private int throughKeeps(int net) {
    int source = net;
    int steps = 0;
    while (netlist.driver(source) instanceof Cell.Keep(Signal kept)) {
      source = kept.get(netlist.bitOf(source));
      if (++steps > netlist.netCount()) {
        // A ring of kept wires has no driver.
        return Net.Z;
      }
    }
    return source;
  }

  private void join(int one, int other) {
    int first = root(one);
    int second = root(other);
    if (!Net.isConstant(Math.max(first, second))) {
      parents[Math.max(first, second)] = Math.min(first, second);
    }
  }

  private int root(int net) {
    int at = net;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
