package weft.lint.clocks;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import weft.device.Resource;
import weft.elaborate.process.SourceMarks;
import weft.lint.hardware.BitGraph;
import weft.lint.hardware.Hardware;
import weft.lint.hardware.SignalNames;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.optimize.gates.Columnwise;

/**
 * Follows every clock back through buffers, inverters, gates and multiplexers to its source.
 *
 * <p>No constraint need say which input of a gate is the clock. It is the one whose source has the
 * best {@link Evidence}. Where two clocks meet, the meeting is a source of its own.
 */
public final class ClockTree {
  private static final Pattern CLOCK_NAME = Pattern.compile("(?i)clk|clock|sck|tck");
  private static final Pattern CONTROL_NAME =
      Pattern.compile(
          "(?i)(clk|clock|_)(en|sel|gat|dis|off|on|stop|req|act|halt|run|inv|pol|rst|reset)");

  /** How likely a source is to be a clock, from least to most. */
  private enum Evidence {
    LATCH,
    REGISTER,
    INPUT,
    /** A register that is named like a clock, or is one elsewhere. */
    DIVIDER,
    NAMED_INPUT,
    CLOCKING_INPUT
  }

  /**
   * The way of a clock.
   *
   * @param source a port, instance or register, or the place where two clocks meet
   * @param gate the last net on the way that a gate drives, or {@link Net#X}; likewise {@code mux}
   */
  public record Route(int source, boolean isInverted, int gate, int mux) {
    public boolean isGated() {
      return gate != Net.X;
    }

    public boolean isMuxed() {
      return mux != Net.X;
    }

    private static Route from(int source) {
      return new Route(source, false, Net.X, Net.X);
    }
  }

  private record Candidate(Route route, Evidence evidence) {
    boolean isAtLeast(Evidence least) {
      return evidence.compareTo(least) >= 0;
    }
  }

  private final Hardware hardware;
  private final Netlist netlist;
  private final BitGraph graph;
  private final IntSet pins = new IntLinkedOpenHashSet();
  private final BitSet clocksDirectly = new BitSet();
  private final Int2ObjectMap<Candidate> candidates = new Int2ObjectOpenHashMap<>();

  public ClockTree(Hardware hardware) {
    this.hardware = hardware;
    netlist = hardware.netlist();
    graph = hardware.graph();
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Register register) {
        pins.add(register.clock().net());
      } else if (netlist.cell(cell) instanceof Memory memory) {
        memory.writes().forEach(write -> pins.add(write.clock().net()));
      }
    }
    hardware.controls(SourceMarks.Role.CLOCK).forEach(clock -> pins.add(clock.net()));
    pins.forEach(pin -> clocksDirectly.set(hardware.sourceOf(pin)));
    BitSet cone = graph.cone(new IntArrayList(pins));
    cone.stream()
        .filter(node -> graph.faninCount(node) == 0)
        .forEach(node -> candidates.put(node, trace(node)));
    graph
        .order()
        .forEach(
            node -> {
              if (cone.get(node) && graph.faninCount(node) > 0) {
                candidates.put(node, trace(node));
              }
            });
  }

  /** The nets that clock a register, a memory or a process. */
  public IntSet pins() {
    return pins;
  }

  /** The way to a net. One that leads to no clock pin is its own source. */
  public Route routeTo(int net) {
    Candidate traced = candidates.get(net);
    return traced == null ? Route.from(hardware.sourceOf(net)) : traced.route();
  }

  private Candidate trace(int node) {
    int index = graph.cellOf(node);
    Cell cell = netlist.cell(index);
    boolean chooses = graph.isNet(node) && Columnwise.chooses(cell);
    Candidate selector = chooses ? candidates.get(graph.controlsOf(index)) : null;
    List<Candidate> inputs = new ArrayList<>(2);
    for (int i = 0; i < graph.faninCount(node); i++) {
      int fanin = graph.fanin(node, i);
      if (candidates.containsKey(fanin) && !(chooses && fanin == graph.controlsOf(index))) {
        inputs.add(candidates.get(fanin));
      }
    }
    inputs.sort(Comparator.comparing(Candidate::evidence).reversed());
    if (selector != null
        && (inputs.isEmpty() || !inputs.getFirst().isAtLeast(selector.evidence()))) {
      return gated(selector, node);
    }
    if (inputs.isEmpty()) {
      return new Candidate(Route.from(node), evidenceOf(node, cell));
    }
    Candidate best = inputs.getFirst();
    if (inputs.size() > 1 && (chooses || areTwoClocks(best, inputs.get(1)))) {
      return muxed(inputs, node);
    }
    if (cell instanceof Cell.Not) {
      Route route = best.route();
      return new Candidate(
          new Route(route.source(), !route.isInverted(), route.gate(), route.mux()),
          best.evidence());
    }
    return inputs.size() > 1 || chooses ? gated(best, node) : best;
  }

  /** Two gated clocks that meet in a gate are a multiplexer built of gates. */
  private static boolean areTwoClocks(Candidate best, Candidate other) {
    boolean areGated = best.route().isGated() && other.route().isGated();
    return best.route().source() != other.route().source()
        && other.isAtLeast(areGated ? Evidence.DIVIDER : Evidence.NAMED_INPUT);
  }

  private Candidate gated(Candidate clock, int node) {
    Route route = clock.route();
    return isClockBuffer(node)
        ? clock
        : new Candidate(
            new Route(route.source(), route.isInverted(), node, route.mux()), clock.evidence());
  }

  private Candidate muxed(List<Candidate> inputs, int node) {
    Route first = inputs.getFirst().route();
    boolean isOneClock =
        inputs.stream().allMatch(input -> input.route().source() == first.source());
    int mux = isClockBuffer(node) ? Net.X : node;
    return new Candidate(
        new Route(isOneClock ? first.source() : node, false, Net.X, mux),
        inputs.getFirst().evidence());
  }

  /** A device's own clock gates and multiplexers are the remedy, and no defect. */
  private boolean isClockBuffer(int node) {
    return netlist.cell(graph.cellOf(node)) instanceof Instance instance
        && (instance.kind() == Instance.Kind.BLACK_BOX
            || hardware.target().resource(instance.type()) == Resource.CLOCK_BUFFER);
  }

  private Evidence evidenceOf(int node, Cell cell) {
    if (!graph.isNet(node)
        || !(cell instanceof Cell.Input || cell instanceof Instance || cell instanceof Register)) {
      return Evidence.LATCH;
    }
    if (cell instanceof Register) {
      return clocksDirectly.get(node) || isNamedLikeClock(node)
          ? Evidence.DIVIDER
          : Evidence.REGISTER;
    }
    if (clocksDirectly.get(node)) {
      return Evidence.CLOCKING_INPUT;
    }
    return isNamedLikeClock(node) ? Evidence.NAMED_INPUT : Evidence.INPUT;
  }

  private boolean isNamedLikeClock(int net) {
    return hardware.names().of(net).stream()
        .map(SignalNames::ownName)
        .anyMatch(name -> CLOCK_NAME.matcher(name).find() && !CONTROL_NAME.matcher(name).find());
  }
}
