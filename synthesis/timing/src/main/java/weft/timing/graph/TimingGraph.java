package weft.timing.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.device.CellTiming.Sense;
import weft.device.DelayModel;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Range;
import weft.netlist.Register;

/**
 * The delays of a flat netlist as a graph with no cycle. Each net is the vertex of the same number
 * and stands for the pin that drives it; input pins and output ports follow. An edge is a wire or
 * an arc of a cell. One edge of each combinational loop is left out.
 */
public final class TimingGraph {
  /** The delay of an edge that only a clock crosses, as from a PLL's reference to its output. */
  public static final int NO_DATA = Integer.MIN_VALUE;

  private final GraphParts parts;
  private final DelayModel delays;
  private final int[] sources;
  private final int[] order;
  private final Buckets fanins;
  private final Map<String, Range> ranges = new HashMap<>();

  public TimingGraph(Netlist netlist, DelayModel delays) {
    this.delays = delays;
    parts = new GraphParts(netlist);
    Estimates estimates = new Estimates(parts, delays);
    for (int index = 0; index < netlist.cellCount(); index++) {
      estimates.add(index);
    }
    for (Port port : netlist.ports()) {
      ranges.put(port.name(), port.range());
      addOutput(port);
    }
    sources = parts.sources.elements();
    order = new int[vertexCount()];
    Buckets all = byTarget();
    fanins = sortAndBreakLoops(all) ? byTarget() : all;
  }

  private void addOutput(Port port) {
    for (int bit = 0; bit < port.drive().width(); bit++) {
      int net = port.drive().get(bit);
      int wire = isPackagePin(net) ? 0 : delays.wireDelay(fanout(net));
      parts.ends.add(Terminal.ofPort(parts.load(Site.PORT, port.name(), bit, net, wire)));
    }
  }

  /** Whether a net comes from the pin of a pad. */
  public boolean isPackagePin(int net) {
    if (!(netlist().driver(net) instanceof Instance instance)) {
      return false;
    }
    Instance.Pin pin = instance.drivingPin(netlist().bitOf(net)).pin();
    return pin.direction() == Direction.INOUT || delays.isDedicated(instance, pin.name());
  }

  private Buckets byTarget() {
    return new Buckets(parts.targets.elements(), parts.targets.size(), vertexCount() + 1);
  }

  /** Fills the order by a depth-first search; an edge that closes a loop loses its target. */
  private boolean sortAndBreakLoops(Buckets edges) {
    int[] visited = new int[vertexCount()];
    boolean[] open = new boolean[vertexCount()];
    boolean[] done = new boolean[vertexCount()];
    IntArrayList stack = new IntArrayList();
    boolean broken = false;
    int placed = 0;
    // Searching from the end points first keeps the edges that lead to them.
    for (int root = -parts.ends.size(); root < vertexCount(); root++) {
      stack.push(root < 0 ? parts.ends.get(~root).vertex() : root);
      while (!stack.isEmpty()) {
        int vertex = stack.topInt();
        if (visited[vertex] < edges.size(vertex)) {
          open[vertex] = true;
          int edge = edges.get(vertex, visited[vertex]++);
          if (open[sources[edge]]) {
            parts.targets.set(edge, vertexCount());
            broken = true;
          } else if (!done[sources[edge]]) {
            stack.push(sources[edge]);
          }
        } else {
          stack.popInt();
          if (!done[vertex]) {
            order[placed++] = vertex;
          }
          open[vertex] = false;
          done[vertex] = true;
        }
      }
    }
    return broken;
  }

  public Netlist netlist() {
    return parts.netlist;
  }

  public int vertexCount() {
    return parts.vertexCount();
  }

  /** The vertex at a place in an order in which every edge leads forward. */
  public int vertexAt(int place) {
    return order[place];
  }

  public int faninCount(int vertex) {
    return fanins.size(vertex);
  }

  /** One of the edges into a vertex. */
  public int fanin(int vertex, int position) {
    return fanins.get(vertex, position);
  }

  public int source(int edge) {
    return sources[edge];
  }

  public int delay(int edge) {
    return parts.delays.getInt(edge);
  }

  static int code(Sense sense) {
    return switch (sense) {
      case SAME -> 1;
      case OPPOSITE -> 2;
      case EITHER -> 3;
    };
  }

  /** Whether a clock comes over an edge as it is, or else inverted. Both may hold. */
  public boolean passes(int edge, boolean inverted) {
    return (parts.senses.getInt(edge) & code(inverted ? Sense.OPPOSITE : Sense.SAME)) != 0;
  }

  public List<Terminal> starts() {
    return Collections.unmodifiableList(parts.starts);
  }

  public List<Terminal> ends() {
    return Collections.unmodifiableList(parts.ends);
  }

  /** The vertices of clock pins, possibly with repeats. */
  public IntList clockPins() {
    return parts.clockPins;
  }

  public List<ClockOutput> clockOutputs() {
    return Collections.unmodifiableList(parts.clockOutputs);
  }

  public boolean isNet(int vertex) {
    return vertex < netlist().netCount();
  }

  /** The net that a pin or port drives or reads; a constant for one that is tied off. */
  public int netAt(int vertex) {
    if (isNet(vertex)) {
      return vertex;
    }
    return faninCount(vertex) == 0 ? Net.X : source(fanin(vertex, 0));
  }

  /** The number of pins and ports that read a net. */
  public int fanout(int net) {
    return parts.fanout(net);
  }

  /** The pin or port of a vertex; null for a constant or a vertex inside a cell. */
  public @Nullable Site site(int vertex) {
    Netlist netlist = netlist();
    if (!isNet(vertex)) {
      int load = vertex - netlist.netCount();
      int cell = parts.cells.getInt(load);
      return cell == GraphParts.INNER
          ? null
          : new Site(cell, parts.pins.get(load), parts.bits.getInt(load), false);
    }
    Cell driver = netlist.driver(vertex);
    if (driver == null) {
      return null;
    }
    int cell = netlist.driverIndex(vertex);
    int bit = netlist.bitOf(vertex);
    if (driver instanceof Instance instance) {
      Instance.PinBit pin = instance.drivingPin(bit);
      return new Site(cell, pin.pin().name(), pin.bit(), true);
    }
    if (driver instanceof Cell.Input input) {
      return new Site(Site.PORT, input.port(), bit, true);
    }
    boolean holdsState = driver instanceof Register || driver instanceof Cell.Latch;
    return new Site(cell, holdsState ? "Q" : "O", bit, true);
  }

  /** The name of the port bit at a site, such as {@code data[3]}. */
  public String portName(Site site) {
    return Objects.requireNonNull(ranges.get(site.pin())).bitName(site.pin(), site.bit());
  }

  /** The hierarchical name of the cell or register bit at a site that is not a port. */
  public String cellName(Site site) {
    return netlist().origin(site.cell()).scope().qualify(localName(site));
  }

  /** The name of the cell or register bit at a site within its module; empty if it has none. */
  public String localName(Site site) {
    Cell cell = netlist().cell(site.cell());
    if (cell instanceof Register register) {
      return register.names().get(site.bit());
    }
    return cell instanceof Cell.Latch latch
        ? latch.names().get(site.bit())
        : netlist().origin(site.cell()).name();
  }
}
