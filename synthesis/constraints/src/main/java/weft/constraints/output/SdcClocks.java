package weft.constraints.output;

import static weft.timing.report.Units.nanoseconds;

import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weft.tcl.TclText;
import weft.timing.Check;
import weft.timing.ClockDefinition;
import weft.timing.ClockNetwork;
import weft.timing.ClockReference;
import weft.timing.ClockRule;
import weft.timing.Derivation;
import weft.timing.Edges;
import weft.timing.TimedClock;
import weft.timing.Waveform;
import weft.timing.report.Labels;

/** Writes the clocks that have a goal, and the rules on them. */
final class SdcClocks {
  private final Labels labels;
  private final ClockNetwork network;
  private final SdcText text;
  private final BitSet written = new BitSet();
  private final BitSet usedSources = new BitSet();

  SdcClocks(Labels labels, SdcText text) {
    this.labels = labels;
    this.text = text;
    network = labels.timer().network();
  }

  void write() {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (int index = ClockNetwork.SYSTEM + 1; index < network.clocks().size(); index++) {
      TimedClock clock = network.clock(index);
      if (clock.hasGoal()) {
        writeClock(index, clock);
        written.set(index);
        groups.computeIfAbsent(clock.group(), _ -> new ArrayList<>()).add(clock.name());
      }
    }
    if (groups.size() > 1) {
      writeGroups("asynchronous", groups.values());
    }
    labels.timer().constraints().clockRules().forEach(this::writeRule);
  }

  /** The query for those of some clocks that are written; null, with a remark, if none is. */
  @Nullable String query(List<String> names) {
    List<String> present = new ArrayList<>();
    for (String name : names) {
      int index = network.indexOf(name);
      if (index != ClockNetwork.NO_CLOCK && written.get(index)) {
        present.add(network.clock(index).name());
      } else {
        text.remark(null, "constraints on clock " + name + " are left out, as it has no goal");
      }
    }
    return present.isEmpty() ? null : SdcObjects.query("get_clocks", present);
  }

  static String option(String end, Edges edges) {
    return switch (edges) {
      case BOTH -> "-" + end;
      case RISE -> "-rise_" + end;
      case FALL -> "-fall_" + end;
    };
  }

  static String option(Check check) {
    return switch (check) {
      case BOTH -> "";
      case SETUP -> "-setup";
      case HOLD -> "-hold";
    };
  }

  private void writeClock(int index, TimedClock clock) {
    SdcObjects sources = new SdcObjects(labels).addVertices(clock.sources());
    String name = "-name " + TclText.word(clock.name());
    String add = clock.sources().intStream().anyMatch(usedSources::get) ? "-add" : "";
    clock.sources().intStream().forEach(usedSources::set);
    ClockDefinition.Generated parent = clock.parent();
    if (text.isXdc() && isMadeByPrimitive(clock)) {
      // Vivado derives such a clock itself, with its jitter and latency; this only names it.
      String master = network.clock(network.masterOf(index)).name();
      String chosen = "-master_clock " + SdcObjects.query("get_clocks", List.of(master));
      text.command("create_generated_clock", name, add.isEmpty() ? "" : chosen, sources.toString());
      return;
    }
    String derivation = parent == null ? null : options(parent.derivation());
    if (derivation != null && !sources.isEmpty()) {
      TimedClock master = network.clock(network.masterOf(index));
      SdcObjects source = firstSource(master);
      if (!source.isEmpty()) {
        String chosen = "-master_clock " + SdcObjects.query("get_clocks", List.of(master.name()));
        text.command(
            "create_generated_clock",
            name,
            "-source " + source,
            chosen,
            "-add",
            derivation,
            sources.toString());
        return;
      }
    }
    text.command(
        "create_clock",
        name,
        options(clock.waveform()),
        add,
        sources.isEmpty() ? "" : sources.toString());
  }

  private boolean isMadeByPrimitive(TimedClock clock) {
    return clock.type() == TimedClock.Type.DERIVED
        && labels.timer().graph().clockOutputs().stream()
            .anyMatch(output -> clock.sources().contains(output.vertex()));
  }

  private SdcObjects firstSource(TimedClock clock) {
    IntList sources = clock.sources();
    return new SdcObjects(labels).addVertices(sources.subList(0, Math.min(1, sources.size())));
  }

  private static String options(Waveform waveform) {
    double cycles = Math.floor(waveform.rise() / waveform.period()) * waveform.period();
    String edges =
        nanoseconds(waveform.rise() - cycles) + " " + nanoseconds(waveform.fall() - cycles);
    return "-period " + nanoseconds(waveform.period()) + " -waveform {" + edges + "}";
  }

  /** Null for what only a waveform can say. */
  private static @Nullable String options(Derivation derivation) {
    return switch (derivation) {
      case Derivation.Inverted(Derivation upright) ->
          options(upright) == null ? null : options(upright) + " -invert";
      case Derivation.AtEdges(List<Integer> edges, List<Long> shifts) -> {
        String numbers = edges.stream().map(String::valueOf).collect(Collectors.joining(" "));
        String times =
            shifts.stream()
                .map(shift -> nanoseconds(shift.longValue()))
                .collect(Collectors.joining(" "));
        boolean isShifted = shifts.stream().anyMatch(shift -> shift != 0);
        yield "-edges {" + numbers + "}" + (isShifted ? " -edge_shift {" + times + "}" : "");
      }
      case Derivation.Ratio ratio -> options(ratio);
    };
  }

  /** Standard SDC either multiplies or divides, and takes a duty cycle only when it multiplies. */
  private static @Nullable String options(Derivation.Ratio ratio) {
    int common =
        BigInteger.valueOf(ratio.multiply()).gcd(BigInteger.valueOf(ratio.divide())).intValue();
    int multiply = ratio.multiply() / common;
    int divide = ratio.divide() / common;
    if (ratio.phase() != 0 || (multiply > 1 && divide > 1)) {
      return null;
    }
    if (divide > 1) {
      return ratio.duty() == 0 || ratio.duty() == 0.5 ? "-divide_by " + divide : null;
    }
    String duty = BigDecimal.valueOf(ratio.duty()).movePointRight(2).toPlainString();
    return "-multiply_by " + multiply + (ratio.duty() == 0 ? "" : " -duty_cycle " + duty);
  }

  private void writeGroups(String kind, Collection<List<String>> groups) {
    List<String> options =
        groups.stream().map(group -> "-group " + SdcObjects.query("get_clocks", group)).toList();
    text.command("set_clock_groups", "-" + kind, String.join(" ", options));
  }

  private void writeRule(ClockRule rule) {
    switch (rule) {
      case ClockRule.Groups groups -> writeGroups(groups);
      case ClockRule.Latency(ClockReference clock, boolean atSource, long delay) -> {
        String query = query(List.of(clock.clock()));
        String edge =
            clock.edges() == Edges.BOTH ? "" : clock.edges() == Edges.RISE ? "-rise" : "-fall";
        if (query != null) {
          text.command(
              "set_clock_latency", atSource ? "-source" : "", edge, nanoseconds(delay), query);
        }
      }
      case ClockRule.Uncertainty(var from, ClockReference to, Check check, long margin) -> {
        String clocks = from == null ? query(List.of(to.clock())) : between(from, to);
        if (clocks != null) {
          text.command("set_clock_uncertainty", option(check), nanoseconds(margin), clocks);
        }
      }
      case ClockRule.Separation separation -> writeSeparation(separation);
      case ClockRule.RouteDelay _ -> {}
    }
  }

  /** Each clock is named, as tools differ on whether it follows its master into a group. */
  private void writeGroups(ClockRule.Groups rule) {
    Map<Integer, List<String>> members = new LinkedHashMap<>();
    for (int index : written.stream().toArray()) {
      int group = labels.timer().relations().groupOf(rule, index);
      if (group >= 0 || rule.groups().size() == 1) {
        members.computeIfAbsent(group, _ -> new ArrayList<>()).add(network.clock(index).name());
      }
    }
    if (members.size() > 1) {
      writeGroups(rule.kind(), members.values());
    }
  }

  private void writeSeparation(ClockRule.Separation rule) {
    String clocks = between(rule.from(), rule.to());
    Long distance = rule.distance();
    if (clocks != null && distance == null) {
      text.command("set_false_path", clocks);
    } else if (clocks != null && distance != null) {
      text.remark(
          null,
          "the delay from clock "
              + rule.from().clock()
              + " to "
              + rule.to().clock()
              + " becomes a max delay, which beats multicycle paths and loses to clock groups");
      text.command("set_max_delay", nanoseconds(distance.longValue()), clocks);
    }
  }

  private @Nullable String between(ClockReference from, ClockReference to) {
    String launch = query(List.of(from.clock()));
    String capture = query(List.of(to.clock()));
    return launch == null || capture == null
        ? null
        : String.join(" ", option("from", from.edges()), launch, option("to", to.edges()), capture);
  }
}
