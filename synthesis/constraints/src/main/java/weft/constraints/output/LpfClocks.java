package weft.constraints.output;

import static weft.constraints.output.LpfText.quoted;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weft.timing.ClockNetwork;
import weft.timing.ClockRule;
import weft.timing.Edges;
import weft.timing.TimedClock;
import weft.timing.graph.Site;
import weft.timing.graph.TimingGraph;
import weft.timing.report.Labels;

/** LPF has no names for clocks, so each is the port that it enters by, or else its nets. */
final class LpfClocks {
  private final Labels labels;
  private final ClockNetwork network;
  private final LpfText text;
  private final Map<Integer, Set<String>> netsByClock = new TreeMap<>();

  LpfClocks(Labels labels, LpfText text) {
    this.labels = labels;
    this.text = text;
    network = labels.timer().network();
    TimingGraph graph = labels.timer().graph();
    for (int pin : graph.clockPins().toIntArray()) {
      String net = labels.names().net(graph.netAt(pin));
      for (int clock : network.clocksAt(pin).toIntArray()) {
        if (net != null && network.clock(clock).hasGoal()) {
          netsByClock.computeIfAbsent(clock, _ -> new LinkedHashSet<>()).add(net);
        }
      }
    }
  }

  /** Writes the frequencies, and blocks the paths between clocks that are not related. */
  void write() {
    Map<String, Double> periods = new LinkedHashMap<>();
    for (int index = ClockNetwork.SYSTEM + 1; index < network.clocks().size(); index++) {
      TimedClock clock = network.clock(index);
      for (String place : hasFrequency(clock) ? places(index) : List.<String>of()) {
        periods.merge(place, clock.period(), Math::min);
      }
    }
    periods.forEach(
        (place, period) -> text.preference("FREQUENCY", place, LpfText.megahertz(period)));
    for (int launch : netsByClock.keySet()) {
      for (int capture : netsByClock.keySet()) {
        if (!labels.timer().relations().areRelated(launch, capture)
            && isKnown(launch)
            && isKnown(capture)) {
          block(launch, capture);
        }
      }
    }
    for (ClockRule rule : labels.timer().constraints().clockRules()) {
      if (rule instanceof ClockRule.Separation separation) {
        writeSeparation(separation);
      } else if (rule instanceof ClockRule.Uncertainty || rule instanceof ClockRule.Latency) {
        text.leaveOut(null, "the uncertainty and latency of clocks");
      }
    }
  }

  /** The global goal of a clock inside the chip would replace what Diamond derives for a PLL. */
  private boolean hasFrequency(TimedClock clock) {
    return clock.hasGoal() && (clock.type() != TimedClock.Type.INFERRED || !ports(clock).isEmpty());
  }

  /** That an inferred clock is related to no other is a guess, which must not hide paths. */
  private boolean isKnown(int clock) {
    TimedClock timed = network.clock(clock);
    return timed.parent() == null
        ? timed.type() != TimedClock.Type.INFERRED
        : isKnown(network.masterOf(clock));
  }

  private void writeSeparation(ClockRule.Separation rule) {
    if (rule.distance() != null
        || rule.from().edges() != Edges.BOTH
        || rule.to().edges() != Edges.BOTH) {
      text.leaveOut(null, "a rule between the edges of two clocks");
    } else {
      block(network.indexOf(rule.from().clock()), network.indexOf(rule.to().clock()));
    }
  }

  /** A net that carries both clocks, as behind a multiplexer, also has paths that count. */
  private void block(int launch, int capture) {
    for (String from : nets(launch)) {
      for (String to : nets(capture)) {
        if (launch == capture || (!nets(capture).contains(from) && !nets(launch).contains(to))) {
          text.preference("BLOCK PATH", "FROM CLKNET", quoted(from), "TO CLKNET", quoted(to));
        }
      }
    }
  }

  private Set<String> nets(int clock) {
    return netsByClock.getOrDefault(clock, Set.of());
  }

  /** The nets of some clocks. */
  List<String> nets(List<String> clocks) {
    return clocks.stream()
        .flatMap(name -> nets(network.indexOf(name)).stream())
        .distinct()
        .toList();
  }

  /** How a port's preference names a clock; null for one that is not on the chip or has no goal. */
  @Nullable String reference(String clock) {
    int index = network.indexOf(clock);
    boolean isWritten = index != ClockNetwork.NO_CLOCK && network.clock(index).hasGoal();
    List<String> places = isWritten ? places(index) : List.of();
    return places.isEmpty() ? null : "CLK" + places.getFirst();
  }

  private List<String> places(int clock) {
    List<String> ports = ports(network.clock(clock));
    return ports.isEmpty() ? nets(clock).stream().map(net -> "NET " + quoted(net)).toList() : ports;
  }

  /** The ports by which a clock enters the chip. */
  private List<String> ports(TimedClock clock) {
    List<String> ports = new ArrayList<>();
    for (int vertex : clock.sources().toIntArray()) {
      Site site = labels.timer().graph().site(vertex);
      if (site != null && site.isPort() && clock.parent() == null) {
        ports.add("PORT " + quoted(labels.owner(site)));
      }
    }
    return ports;
  }
}
