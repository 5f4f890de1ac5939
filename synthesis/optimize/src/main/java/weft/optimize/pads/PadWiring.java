package weft.optimize.pads;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import weft.device.Pads;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/** Rewrites a netlist so that new pads stand between some of its port bits and the logic. */
final class PadWiring {
  private final Rewriter rewriter;
  private final Builder builder;

  /** For each port that has a new pad, the port's own nets and what lies on either side. */
  private final Map<String, Edge> edges = new HashMap<>();

  private record Edge(Signal pins, int[] inside, int[] drive) {}

  PadWiring(Rewriter rewriter) {
    this.rewriter = rewriter;
    builder = rewriter.builder();
  }

  /** Copies the cells. What logic reads from a port is left open until {@link #finish}. */
  void copyCells(Rewriter.Rule rule) {
    rewriter.copyCells(
        (index, _) ->
            rewriter.source().cell(index) instanceof Cell.Input input
                ? builder.wire(input.width())
                : rule.replace(index, rewriter));
    for (Port port : rewriter.source().ports()) {
      Signal pins =
          port.direction().reads()
              ? builder.add(new Cell.Input(port.name(), port.width()), port.origin())
              : Signal.filled(port.width(), Net.X);
      int[] drive = rewriter.map(port.drive()).padded(port.width(), Net.Z).toArray();
      edges.put(port.name(), new Edge(pins, pins.toArray(), drive));
    }
  }

  /** The net outside the pad; X for an output port. */
  int pin(PortBit bit) {
    return edge(bit.port()).pins().get(bit.bit());
  }

  void connect(PortBit bit, Pads.Sides sides) {
    Edge edge = edge(bit.port());
    edge.inside()[bit.bit()] = sides.readBack();
    edge.drive()[bit.bit()] = sides.drive();
  }

  Netlist finish() {
    return rewriter.finish(this::remake);
  }

  private Edge edge(Port port) {
    return Objects.requireNonNull(edges.get(port.name()));
  }

  private Port remake(Port port) {
    Edge edge = edge(port);
    boolean reads = port.direction().reads();
    if (reads) {
      builder.connect(rewriter.map(port.value()), Signal.of(edge.inside()));
    }
    return new Port(
        port.origin(),
        port.direction(),
        port.range(),
        port.signed(),
        reads ? edge.pins() : Signal.EMPTY,
        port.direction().drives() ? Signal.of(edge.drive()) : Signal.EMPTY);
  }
}
