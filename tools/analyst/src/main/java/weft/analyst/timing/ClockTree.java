package weft.analyst.timing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.analyst.model.Contact;
import weft.analyst.model.End;
import weft.analyst.model.Item;
import weft.analyst.model.Part;
import weft.analyst.model.Target;
import weft.canvas.Diagram;
import weft.canvas.Node;
import weft.canvas.Pin;
import weft.canvas.Shape;
import weft.canvas.Tag;
import weft.canvas.Wire;
import weft.timing.ClockNetwork;
import weft.timing.TimedClock;
import weft.timing.graph.Terminal;
import weft.timing.graph.TimingGraph;

/** The sources, buffers, gates and dividers of the clocks, with their loads folded into counts. */
public final class ClockTree {
  private final Times times;
  private final TimingGraph graph;
  private final ClockNetwork network;
  private final Map<Item, IntList> clockedInputs = new HashMap<>();
  private final Map<Item, Map<String, Pin>> symbols = new LinkedHashMap<>();
  private final Map<Integer, List<String>> loadsByNet = new LinkedHashMap<>();
  private final Map<Integer, String> sourceByNet = new HashMap<>();
  private final Map<Item, Integer> clockOfItem = new HashMap<>();
  private final Map<Fold, List<Item>> folds = new LinkedHashMap<>();

  /** The clock pins on one net that act at one edge. */
  private record Fold(int net, boolean rising) {}

  public ClockTree(Times times) {
    this.times = times;
    graph = times.timer().graph();
    network = times.timer().network();
    for (int vertex = graph.netlist().netCount(); vertex < graph.vertexCount(); vertex++) {
      End end = network.clocksAt(vertex).isEmpty() ? null : times.endAt(vertex);
      if (end != null) {
        clockedInputs.computeIfAbsent(end.item(), _ -> new IntArrayList(1)).add(vertex);
      }
    }
    Map<Integer, Boolean> edges = new LinkedHashMap<>();
    for (List<Terminal> terminals : List.of(graph.starts(), graph.ends())) {
      terminals.stream()
          .filter(Terminal::isClocked)
          .forEach(terminal -> edges.putIfAbsent(terminal.clock(), terminal.rising()));
    }
    graph.clockPins().forEach(pin -> edges.putIfAbsent(pin, true));
    edges.keySet().removeIf(pin -> network.clocksAt(pin).isEmpty());
    traceBack(edges.keySet());
    edges.forEach(this::fold);
  }

  private int netAt(int vertex) {
    return times.mapped().wireOf(graph.netAt(vertex));
  }

  /** The net of a two-way port has the port's number, but a pad reads it from the port. */
  private @Nullable End driverOf(int vertex) {
    int net = graph.netAt(vertex);
    End end = times.endAt(net);
    return end == null ? times.endAt(netAt(vertex)) : end;
  }

  private void traceBack(Collection<Integer> clockPins) {
    Deque<Integer> pending = new ArrayDeque<>(clockPins);
    while (!pending.isEmpty()) {
      int load = pending.remove();
      End driver = driverOf(load);
      if (driver != null && !sourceByNet.containsKey(netAt(load))) {
        boolean isNew = !symbols.containsKey(driver.item());
        sourceByNet.put(netAt(load), addPin(driver, Pin.Role.OUTPUT));
        clockOfItem.putIfAbsent(driver.item(), network.clocksAt(load).getInt(0));
        for (int input :
            isNew ? clockedInputs.getOrDefault(driver.item(), IntList.of()) : IntList.of()) {
          End end = Objects.requireNonNull(times.endAt(input));
          connect(
              netAt(input),
              addPin(
                  end, end.contact().use() == Contact.Use.CLOCK ? Pin.Role.CLOCK : Pin.Role.INPUT));
          pending.add(input);
        }
      }
    }
  }

  private String addPin(End end, Pin.Role role) {
    String id = new Target.PinBits(end.item(), end.pin(), new int[] {end.position()}).id();
    Pin pin = new Pin(id, end.contact().label(), role, end.contact().inverted(), 1, Tag.NONE);
    symbols.computeIfAbsent(end.item(), _ -> new LinkedHashMap<>()).put(role + id, pin);
    return id;
  }

  private void connect(int net, String load) {
    loadsByNet.computeIfAbsent(net, _ -> new ArrayList<>()).add(load);
  }

  private void fold(int pin, boolean rising) {
    End end = times.endAt(pin);
    if (end != null && !symbols.containsKey(end.item())) {
      folds.computeIfAbsent(new Fold(netAt(pin), rising), _ -> new ArrayList<>()).add(end.item());
    }
  }

  public Diagram diagram() {
    List<Node> nodes = new ArrayList<>();
    symbols.forEach((item, pins) -> nodes.add(symbol(item, List.copyOf(pins.values()))));
    Map<Integer, List<String>> loads = new LinkedHashMap<>();
    loadsByNet.forEach((net, pins) -> loads.put(net, new ArrayList<>(pins)));
    folds.forEach(
        (fold, items) -> {
          nodes.add(loadBox(fold, items));
          loads.computeIfAbsent(fold.net(), _ -> new ArrayList<>()).add(nodes.getLast().id());
        });
    List<Wire> wires = new ArrayList<>();
    loads.forEach(
        (net, pins) -> {
          if (sourceByNet.containsKey(net)) {
            wires.add(
                new Wire(netId(net), 1, sourceByNet.get(net), pins, marks(network.clocksAt(net))));
          }
        });
    return new Diagram(nodes, wires);
  }

  private String netId(int net) {
    return "n:" + times.mapped().written().net(net);
  }

  private static List<String> marks(IntList clocks) {
    return clocks.isEmpty() ? List.of() : List.of("domain-" + Clocks.colour(clocks.getInt(0)));
  }

  private Node symbol(Item item, List<Pin> pins) {
    Part part = item.part();
    int index = Objects.requireNonNull(clockOfItem.get(item));
    TimedClock clock = network.clock(index);
    boolean isSource =
        clock
            .sources()
            .intStream()
            .mapToObj(times::endAt)
            .anyMatch(end -> end != null && end.item().equals(item));
    String note = isSource ? Clocks.word(clock.type()) + " clock" : "";
    Node.Texts texts = new Node.Texts(part.isPort() ? "" : item.path(), part.legend(), note);
    return new Node(item.id(), part.shape(), texts, pins, marks(IntList.of(index)), null);
  }

  private Node loadBox(Fold fold, List<Item> items) {
    IntList clocks = network.clocksAt(fold.net());
    String names =
        clocks
            .intStream()
            .mapToObj(clock -> network.clock(clock).shortName())
            .collect(Collectors.joining(", "));
    String id = netId(fold.net()) + (fold.rising() ? " rising" : " falling");
    Pin pin =
        new Pin(
            id,
            fold.rising() ? "rising edge" : "falling edge",
            Pin.Role.CLOCK,
            !fold.rising(),
            1,
            Tag.NONE);
    long registers = items.stream().filter(item -> item.part().shape() == Shape.REGISTER).count();
    String note = registers == items.size() ? "" : (items.size() - registers) + " on blocks";
    Node.Texts texts =
        new Node.Texts(names, items.size() + (items.size() == 1 ? " load" : " loads"), note);
    List<String> marks = Stream.concat(marks(clocks).stream(), Stream.of(Node.STACK)).toList();
    return new Node(id, Shape.GROUP, texts, List.of(pin), marks, null);
  }
}
