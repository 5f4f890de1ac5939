package weft.constraints.output;

import static weft.constraints.output.LpfText.quoted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weft.timing.ClockNetwork;
import weft.timing.ClockRelations;
import weft.timing.ClockRule;
import weft.timing.Edges;
import weft.timing.TimedClock;
import weft.timing.graph.Site;
import weft.timing.graph.TimingGraph;
import weft.timing.report.Labels;

/**
 * LPF has no names for clocks, so each is the port that it enters by, or else its nets. A net may
 * carry several, as behind a multiplexer, and what is said of it must then hold for all.
 */
final class LpfClocks {
  private final Labels labels;
  private final ClockNetwork network;
  private final LpfText text;
  private final Map<String, Set<Integer>> clocksByNet = new TreeMap<>();

  @FunctionalInterface
  private interface ClockPair {
    boolean holds(int launch, int capture);
  }

  LpfClocks(Labels labels, LpfText text) {
    this.labels = labels;
    this.text = text;
    network = labels.timer().network();
    TimingGraph graph = labels.timer().graph();
    for (int pin : graph.clockPins().toIntArray()) {
      String net = labels.names().net(graph.netAt(pin));
      if (net != null && !network.clocksAt(pin).isEmpty()) {
        clocksByNet.computeIfAbsent(net, _ -> new LinkedHashSet<>()).addAll(network.clocksAt(pin));
      }
    }
  }

  /** Writes the frequencies, and blocks the paths between clocks that are not related. */
  void write() {
    writeFrequencies();
    ClockRelations relations = labels.timer().relations();
    block(
        (launch, capture) ->
            isKnown(launch) && isKnown(capture) && !relations.areRelated(launch, capture));
    for (ClockRule rule : labels.timer().constraints().clockRules()) {
      if (rule instanceof ClockRule.Separation separation) {
        writeSeparation(separation);
      } else if (rule instanceof ClockRule.Uncertainty || rule instanceof ClockRule.Latency) {
        text.leaveOut(null, "the uncertainty and latency of clocks");
      }
    }
  }

  private void writeFrequencies() {
    Map<String, Double> periods = new LinkedHashMap<>();
    for (TimedClock clock : network.clocks()) {
      if (clock.hasGoal()) {
        ports(clock).forEach(port -> periods.merge(port, clock.period(), Math::min));
      }
    }
    clocksByNet.forEach(
        (net, clocks) -> {
          TimedClock fastest =
              Collections.min(
                  clocks.stream().map(network::clock).toList(),
                  Comparator.comparingDouble(TimedClock::period));
          // The global goal of an inferred clock would replace what Diamond derives for a PLL.
          if (fastest.hasGoal()
              && fastest.type() != TimedClock.Type.INFERRED
              && ports(fastest).isEmpty()) {
            periods.put("NET " + quoted(net), fastest.period());
          }
        });
    periods.forEach(
        (place, period) -> text.preference("FREQUENCY", place, LpfText.megahertz(period)));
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
      int from = network.indexOf(rule.from().clock());
      int to = network.indexOf(rule.to().clock());
      block((launch, capture) -> launch == from && capture == to);
    }
  }

  private void block(ClockPair isBlocked) {
    for (Map.Entry<String, Set<Integer>> from : clocksByNet.entrySet()) {
      for (Map.Entry<String, Set<Integer>> to : clocksByNet.entrySet()) {
        if (holdsForAll(isBlocked, from.getValue(), to.getValue())) {
          text.preference(
              "BLOCK PATH", "FROM CLKNET", quoted(from.getKey()), "TO CLKNET", quoted(to.getKey()));
        }
      }
    }
  }

  private static boolean holdsForAll(ClockPair pair, Set<Integer> launches, Set<Integer> captures) {
    return launches.stream()
        .allMatch(launch -> captures.stream().allMatch(capture -> pair.holds(launch, capture)));
  }

  /** The nets that carry none but these clocks. */
  List<String> nets(List<String> clocks) {
    List<Integer> wanted = clocks.stream().map(network::indexOf).toList();
    return clocksByNet.entrySet().stream()
        .filter(net -> wanted.containsAll(net.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** How a port's preference names a clock; null for one that is not on the chip or has no goal. */
  @Nullable String reference(String clock) {
    int index = network.indexOf(clock);
    if (index == ClockNetwork.NO_CLOCK || !network.clock(index).hasGoal()) {
      return null;
    }
    List<String> ports = ports(network.clock(index));
    if (!ports.isEmpty()) {
      return "CLK" + ports.getFirst();
    }
    List<String> nets = nets(List.of(clock));
    return nets.isEmpty() ? null : "CLKNET " + quoted(nets.getFirst());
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
