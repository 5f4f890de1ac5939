package weft.timing;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import weft.timing.graph.Terminal;

/** Ties the start or the end points of a graph to their clock edges. */
final class Anchors {
  private final ClockNetwork network;
  private final boolean starts;
  private final Int2ObjectMap<List<PortDelay>> portDelays = new Int2ObjectOpenHashMap<>();
  private final Int2LongOpenHashMap registerDelays = new Int2LongOpenHashMap();
  private final List<Anchor> anchors = new ArrayList<>();

  private Anchors(
      PointIndex points, ClockNetwork network, Constraints constraints, boolean starts) {
    this.network = network;
    this.starts = starts;
    for (PortDelay delay : constraints.portDelays()) {
      if (delay.input() == starts && delay.check().coversSetup()) {
        for (int vertex : points.all(delay.port()).toIntArray()) {
          portDelays.computeIfAbsent(vertex, _ -> new ArrayList<>()).add(delay);
        }
      }
    }
    for (RegisterDelay delay : constraints.registerDelays()) {
      if (delay.input() != starts) {
        for (int vertex : points.all(delay.register()).toIntArray()) {
          registerDelays.put(vertex, delay.delay());
        }
      }
    }
  }

  static List<Anchor> of(
      PointIndex points, ClockNetwork network, Constraints constraints, boolean starts) {
    Anchors tied = new Anchors(points, network, constraints, starts);
    for (Terminal terminal : starts ? points.graph().starts() : points.graph().ends()) {
      if (terminal.isClocked()) {
        tied.addRegister(terminal);
      } else if (terminal.isPort()) {
        tied.addPort(terminal);
      } else {
        tied.anchors.add(new Anchor(terminal, ClockEdge.UNCLOCKED, 0));
      }
    }
    return tied.anchors;
  }

  private void addRegister(Terminal terminal) {
    IntList edges = network.edgesOf(terminal);
    long delay = terminal.delay() + registerDelays.get(terminal.vertex());
    for (int i = 0; i < edges.size(); i++) {
      anchors.add(new Anchor(terminal, edges.getInt(i), delay));
    }
  }

  private void addPort(Terminal terminal) {
    int before = anchors.size();
    boolean isClock = starts && !network.clocksAt(terminal.vertex()).isEmpty();
    for (PortDelay delay : portDelays.getOrDefault(terminal.vertex(), List.of())) {
      ClockReference reference = delay.reference();
      int clock = reference == null ? ClockNetwork.SYSTEM : network.indexOf(reference.clock());
      if (clock != ClockNetwork.NO_CLOCK && !isClock) {
        int edge = ClockEdge.of(clock, reference == null || reference.edges() != Edges.FALL);
        anchors.add(new Anchor(terminal, edge, delay.delay() + delay.route()));
      }
    }
    if (anchors.size() == before) {
      anchors.add(new Anchor(terminal, isClock ? ClockEdge.UNCLOCKED : ClockEdge.BARE_PORT, 0));
    }
  }
}
