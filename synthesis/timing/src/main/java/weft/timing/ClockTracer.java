package weft.timing;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.device.CellTiming;
import weft.netlist.Attribute;
import weft.timing.graph.ClockOutput;
import weft.timing.graph.Site;
import weft.timing.graph.TimingGraph;

/**
 * Follows the declared clocks to the pins they reach, derives the clocks of PLLs on the way, and
 * infers a clock for each pin that is left without one.
 */
final class ClockTracer {
  private static final IntList NONE = IntList.of();

  private final PointIndex points;
  private final TimingGraph graph;
  private final Constraints constraints;
  private final double nominalPeriod;
  private final ClockNames names;
  private final List<TimedClock> clocks = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();
  private final IntList[] arriving;

  /** The clock edges that start at a vertex, and so replace those that come to it. */
  private final Int2ObjectMap<IntList> starting = new Int2ObjectOpenHashMap<>();

  /** Generated clocks whose masters are not known yet. */
  private final List<ClockDefinition> waiting = new ArrayList<>();

  private int inferredCount;

  ClockTracer(PointIndex points, Constraints constraints, double nominalPeriod) {
    this.points = points;
    this.constraints = constraints;
    this.nominalPeriod = nominalPeriod;
    graph = points.graph();
    names = new ClockNames(graph);
    arriving = new IntList[graph.vertexCount()];
    Arrays.fill(arriving, NONE);
  }

  ClockNetwork trace() {
    add(ofGlobalFrequency("System", "System", TimedClock.Type.SYSTEM, "system_clkgroup", NONE));
    for (ClockDefinition clock : constraints.clocks()) {
      if (clock.shape() instanceof Waveform waveform) {
        add(
            TimedClock.root(
                clock.name(), TimedClock.Type.DECLARED, waveform, clock.group(), sources(clock)));
      } else {
        waiting.add(clock);
        sources(clock).intStream().forEach(vertex -> starting.putIfAbsent(vertex, NONE));
      }
    }
    settle();
    // A gate passes the clock of its other input, so plain roots are tried first.
    infer(false);
    infer(true);
    applyReferenceClocks();
    return new ClockNetwork(clocks, arriving);
  }

  private IntList sources(ClockDefinition clock) {
    IntArrayList vertices = new IntArrayList();
    clock.sources().forEach(source -> vertices.addAll(points.outlets(source)));
    return vertices;
  }

  private void add(TimedClock clock) {
    int edge = ClockEdge.of(clocks.size(), true);
    indexes.putIfAbsent(clock.name(), clocks.size());
    indexes.putIfAbsent(clock.shortName(), clocks.size());
    clocks.add(clock);
    for (int i = 0; i < clock.sources().size(); i++) {
      int vertex = clock.sources().getInt(i);
      starting.put(vertex, with(starting.getOrDefault(vertex, NONE), edge));
    }
  }

  private TimedClock ofGlobalFrequency(
      String name, String shortName, TimedClock.Type type, String group, IntList sources) {
    boolean hasGoal = constraints.globalPeriod() > 0;
    Waveform waveform = Waveform.of(hasGoal ? constraints.globalPeriod() : nominalPeriod);
    return new TimedClock(name, shortName, type, waveform, hasGoal, group, null, sources);
  }

  /** Propagates until no further generated or derived clock appears. */
  private void settle() {
    int known;
    do {
      while (waiting.removeIf(this::addIfMasterIsKnown)) {
        // A clock that was just added may be the master of one that was passed over.
      }
      known = clocks.size();
      if (!starting.isEmpty()) {
        propagate();
      }
      graph.clockOutputs().forEach(this::derive);
    } while (clocks.size() > known);
  }

  private boolean addIfMasterIsKnown(ClockDefinition clock) {
    var generated = (ClockDefinition.Generated) clock.shape();
    Integer master = indexes.get(generated.master());
    if (master != null) {
      add(
          clocks
              .get(master)
              .child(
                  clock.name(), TimedClock.Type.GENERATED, generated.derivation(), sources(clock)));
    }
    return master != null;
  }

  private void derive(ClockOutput output) {
    int vertex = output.vertex();
    if (starting.containsKey(vertex) || graph.fanout(vertex) == 0) {
      return;
    }
    IntList at = IntList.of(vertex);
    switch (output.clock()) {
      case CellTiming.Oscillation(_, double period) -> {
        String name = unique(names.ofNet(vertex, "derived"));
        add(
            TimedClock.root(
                name, TimedClock.Type.DERIVED, Waveform.of(period), name + "_group", at));
      }
      case CellTiming.Derived(_, _, int multiply, int divide, double phase) -> {
        IntList references =
            graph.faninCount(vertex) == 0 ? NONE : arriving[graph.source(graph.fanin(vertex, 0))];
        for (int i = 0; i < references.size(); i++) {
          TimedClock master = clocks.get(ClockEdge.clock(references.getInt(i)));
          if (master.type() != TimedClock.Type.INFERRED && master.hasGoal()) {
            var ratio = new Derivation.Ratio(multiply, divide, 0.5, phase);
            add(
                master.child(
                    unique(names.ofNet(vertex, "derived")), TimedClock.Type.DERIVED, ratio, at));
          }
        }
      }
    }
  }

  private String unique(String name) {
    String free = name;
    for (int number = 1; indexes.containsKey(free); number++) {
      free = name + "_" + number;
    }
    return free;
  }

  private void propagate() {
    for (int place = 0; place < arriving.length; place++) {
      int vertex = graph.vertexAt(place);
      IntList own = starting.get(vertex);
      arriving[vertex] = own != null ? own : gather(vertex);
    }
  }

  private IntList gather(int vertex) {
    IntList gathered = NONE;
    for (int position = 0; position < graph.faninCount(vertex); position++) {
      int edge = graph.fanin(vertex, position);
      IntList coming = arriving[graph.source(edge)];
      if (coming.isEmpty() || graph.delay(edge) == TimingGraph.NO_DATA) {
        continue;
      }
      if (gathered.isEmpty() && !graph.passes(edge, true)) {
        gathered = coming;
        continue;
      }
      for (int i = 0; i < coming.size(); i++) {
        if (graph.passes(edge, false)) {
          gathered = with(gathered, coming.getInt(i));
        }
        if (graph.passes(edge, true)) {
          gathered = with(gathered, ClockEdge.opposite(coming.getInt(i)));
        }
      }
    }
    return gathered;
  }

  /** Lists are shared between vertices, so one that grows is copied. */
  private static IntList with(IntList edges, int edge) {
    if (edges.contains(edge)) {
      return edges;
    }
    IntArrayList grown = new IntArrayList(edges);
    grown.add(edge);
    return grown;
  }

  private void infer(boolean atGates) {
    IntLinkedOpenHashSet roots = new IntLinkedOpenHashSet();
    IntList pins = graph.clockPins();
    for (int i = 0; i < pins.size(); i++) {
      int pin = pins.getInt(i);
      if (arriving[pin].isEmpty() && referenceClock(pin) == null) {
        int root = rootOf(pin);
        if (!starting.containsKey(root) && isSignal(root) && (atGates || dataFanins(root) == 0)) {
          roots.add(root);
        }
      }
    }
    for (int root : roots.toIntArray()) {
      String port = names.portAt(root);
      String name = unique(port != null ? names.ofPort(port) : names.ofNet(root, "inferred"));
      String shortName = port == null || indexes.containsKey(port) ? name : port;
      String group = "Inferred_clkgroup_" + inferredCount++;
      add(ofGlobalFrequency(name, shortName, TimedClock.Type.INFERRED, group, IntList.of(root)));
    }
    if (!roots.isEmpty()) {
      settle();
    }
  }

  /** False for a clock pin that is tied off. */
  private boolean isSignal(int root) {
    return graph.isNet(root) && graph.site(root) != null;
  }

  /** Looks back through wires, buffers and inverters. */
  private int rootOf(int pin) {
    int vertex = pin;
    while (graph.faninCount(vertex) == 1
        && dataFanins(vertex) == 1
        && !starting.containsKey(vertex)) {
      vertex = graph.source(graph.fanin(vertex, 0));
    }
    return vertex;
  }

  private int dataFanins(int vertex) {
    int count = 0;
    for (int position = 0; position < graph.faninCount(vertex); position++) {
      count += graph.delay(graph.fanin(vertex, position)) == TimingGraph.NO_DATA ? 0 : 1;
    }
    return count;
  }

  private void applyReferenceClocks() {
    IntList pins = graph.clockPins();
    for (int i = 0; i < pins.size(); i++) {
      Integer clock = referenceClock(pins.getInt(i));
      if (clock != null) {
        arriving[pins.getInt(i)] = IntList.of(ClockEdge.of(clock, true));
      }
    }
  }

  private @Nullable Integer referenceClock(int pin) {
    Site site = graph.site(pin);
    Attribute reference =
        site == null
            ? null
            : graph.netlist().origin(site.cell()).attributes().find("syn_reference_clock");
    return reference == null ? null : indexes.get(reference.value().asText().strip());
  }
}
