package weft.timing.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import weft.device.CellTiming.Sense;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Signal;

/** The vertices, edges and terminals of a {@link TimingGraph} while it is built. */
final class GraphParts {
  /** The cell of a vertex that stands for no pin. */
  static final int INNER = -2;

  final Netlist netlist;
  final IntArrayList sources = new IntArrayList();
  final IntArrayList targets = new IntArrayList();
  final IntArrayList delays = new IntArrayList();
  final IntArrayList senses = new IntArrayList();

  /** What each vertex beyond the nets stands for. */
  final IntArrayList cells = new IntArrayList();

  final List<String> pins = new ArrayList<>();
  final IntArrayList bits = new IntArrayList();

  final List<Terminal> starts = new ArrayList<>();
  final List<Terminal> ends = new ArrayList<>();
  final IntArrayList clockPins = new IntArrayList();
  final List<ClockOutput> clockOutputs = new ArrayList<>();

  /** For each net, the one that it is once {@code Keep} cells are written as wires. */
  final int[] wires;

  private final int[] fanouts;

  GraphParts(Netlist netlist) {
    this.netlist = netlist;
    wires = new int[netlist.netCount()];
    fanouts = new int[netlist.netCount()];
    for (int net = 0; net < wires.length; net++) {
      wires[net] = behindKeeps(net);
    }
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (!(netlist.cell(index) instanceof Cell.Keep)) {
        netlist.cell(index).inputs().forEach(this::countLoads);
      }
    }
    for (Port port : netlist.ports()) {
      countLoads(port.drive());
    }
  }

  private int behindKeeps(int start) {
    int net = start;
    // The step count ends a ring of kept wires.
    for (int steps = 0; steps < netlist.cellCount(); steps++) {
      if (net < start) {
        return wires[net];
      }
      if (!(netlist.driver(net) instanceof Cell.Keep(Signal kept))) {
        break;
      }
      net = kept.get(netlist.bitOf(net));
    }
    return net;
  }

  private void countLoads(Signal signal) {
    for (int bit = 0; bit < signal.width(); bit++) {
      fanouts[wires[signal.get(bit)]]++;
    }
  }

  int fanout(int net) {
    return fanouts[wires[net]];
  }

  int vertexCount() {
    return netlist.netCount() + cells.size();
  }

  /** Adds the vertex of an input pin or output port, and the wire to it. */
  int load(int cell, String pin, int bit, int net, int wireDelay) {
    int vertex = vertex(cell, pin, bit);
    edge(net, vertex, wireDelay, Sense.SAME);
    return vertex;
  }

  /** Adds a vertex inside a cell, which joins m inputs to n outputs with m + n edges. */
  int inner() {
    return vertex(INNER, "", 0);
  }

  private int vertex(int cell, String pin, int bit) {
    cells.add(cell);
    pins.add(pin);
    bits.add(bit);
    return vertexCount() - 1;
  }

  void edge(int source, int target, int delay, Sense sense) {
    if (!Net.isConstant(source)) {
      sources.add(source);
      targets.add(target);
      delays.add(delay);
      senses.add(TimingGraph.code(sense));
    }
  }
}
