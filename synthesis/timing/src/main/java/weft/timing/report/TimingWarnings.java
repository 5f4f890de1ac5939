package weft.timing.report;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.Span;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.timing.ClockNetwork;
import weft.timing.TimedClock;
import weft.timing.Timer;
import weft.timing.Waveform;
import weft.timing.graph.BlackBoxTiming;
import weft.timing.graph.Site;
import weft.timing.graph.Terminal;
import weft.timing.graph.TimingGraph;

/** Warns of what makes an analysis less than it seems, and of goals that are missed. */
public final class TimingWarnings {
  private static final int PINS_NAMED = 8;

  private final Timer timer;
  private final TimingGraph graph;
  private final Diagnostics diagnostics;

  public TimingWarnings(Timer timer, Diagnostics diagnostics) {
    this.timer = timer;
    this.diagnostics = diagnostics;
    graph = timer.graph();
  }

  /** Reports what holds before mapping as well as after. */
  public void reportGaps(ClockPairs pairs) {
    timer.network().clocks().forEach(this::reportIfInferred);
    pairs.all().forEach(this::reportIfDrifting);
    reportBlackBoxes();
  }

  public void reportMisses(List<ClockSummary> clocks) {
    for (ClockSummary summary : clocks) {
      if (summary.slack() < 0) {
        TimedClock clock = summary.clock();
        String missed = Units.nanoseconds(-summary.slack());
        diagnostics.report(TimingProblem.MISSED, placeOf(clock), clock.name(), missed);
      }
    }
  }

  private void reportIfInferred(TimedClock clock) {
    if (clock.type() == TimedClock.Type.INFERRED) {
      String goal =
          clock.hasGoal() ? "period " + Units.nanoseconds(clock.period()) + " ns" : "no goal";
      diagnostics.report(
          TimingProblem.INFERRED_CLOCK
              .at(placeOf(clock), clock.name(), goal)
              .withHelp("declare it with create_clock in a constraint file"));
    }
  }

  private @Nullable Span placeOf(TimedClock clock) {
    Site site = clock.sources().isEmpty() ? null : graph.site(clock.sources().getInt(0));
    if (site == null) {
      return null;
    }
    Port port = site.isPort() ? graph.netlist().port(site.pin()) : null;
    return (port != null ? port.origin() : graph.netlist().origin(site.cell())).span();
  }

  private void reportIfDrifting(ClockPairs.Pair pair) {
    TimedClock from = timer.network().clock(pair.launch());
    TimedClock to = timer.network().clock(pair.capture());
    boolean hasSystem =
        pair.launch() == ClockNetwork.SYSTEM || pair.capture() == ClockNetwork.SYSTEM;
    if (pair.usesEdges() && !hasSystem && !from.waveform().hasCommonPeriod(to.waveform())) {
      String distance = Units.nanoseconds(from.waveform().distance(true, to.waveform(), true));
      diagnostics.report(
          TimingProblem.NO_COMMON_PERIOD
              .at(placeOf(from), from.name(), to.name(), Waveform.CYCLES_SEARCHED, distance)
              .withHelp("if they are unrelated, say so with set_clock_groups"));
    }
  }

  private void reportBlackBoxes() {
    Netlist netlist = graph.netlist();
    Set<String> checked = new HashSet<>();
    Map<String, Span> places = new HashMap<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Instance box
          && box.kind() == Instance.Kind.BLACK_BOX
          && checked.add(box.type())) {
        Span place = netlist.origin(index).span();
        if (place != null) {
          places.put(box.type(), place);
        }
        for (BlackBoxTiming.Fault fault : BlackBoxTiming.of(box, netlist.origin(index)).faults()) {
          Span span = fault.directive().span();
          diagnostics.report(
              TimingProblem.BAD_ARC, span, fault.directive().name(), box.type(), fault.reason());
        }
      }
    }
    barePins()
        .forEach(
            (type, pins) ->
                diagnostics.report(
                    TimingProblem.UNTIMED_PINS, places.get(type), type, listed(pins)));
  }

  private Map<String, Set<String>> barePins() {
    Map<String, Set<String>> pins = new LinkedHashMap<>();
    for (List<Terminal> terminals : List.of(graph.ends(), graph.starts())) {
      for (Terminal terminal : terminals) {
        Site site = terminal.clock() == Terminal.NO_CLOCK ? graph.site(terminal.vertex()) : null;
        if (site != null
            && graph.netlist().cell(site.cell()) instanceof Instance box
            && box.kind() == Instance.Kind.BLACK_BOX) {
          pins.computeIfAbsent(box.type(), _ -> new LinkedHashSet<>()).add(site.pin());
        }
      }
    }
    return pins;
  }

  private static String listed(Set<String> pins) {
    String named = String.join(", ", pins.stream().limit(PINS_NAMED).toList());
    return pins.size() > PINS_NAMED
        ? named + " and " + (pins.size() - PINS_NAMED) + " more"
        : named;
  }
}
