package weft.constraints;

import java.util.ArrayList;
import java.util.List;
import weft.constraints.Quantities.Valued;
import weft.tcl.Argument;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Interpreter;
import weft.tcl.Option;
import weft.tcl.TclProblem;
import weft.timing.Check;
import weft.timing.ClockReference;
import weft.timing.ClockRule;
import weft.timing.Edges;

/** The commands that group, delay and tighten clocks. */
final class ClockRuleCommands {
  private static final Option<String> GROUP = Option.text("-group", "CLOCKS", "One group");
  private static final Option<String> NAME = Option.text("-name", "NAME", "For reports");
  private static final Option<String> DERIVE =
      Option.flag("-derive", "Generated clocks follow their masters")
          .alias("-include_generated_clocks");
  private static final List<Option<String>> KINDS =
      List.of(
          Option.flag("-asynchronous", "The groups have no fixed phase"),
          Option.flag("-logically_exclusive", "Only one group is selected at a time")
              .alias("-exclusive"),
          Option.flag("-physically_exclusive", "Only one group exists at a time"));

  private static final Option<String> SOURCE = Option.flag("-source", "Before the clock's source");
  private static final Option<String> CLOCK = Option.text("-clock", "CLOCKS", "The clocks meant");
  private static final Option<String> RISE = Option.flag("-rise", "The rising edge");
  private static final Option<String> FALL = Option.flag("-fall", "The falling edge");
  private static final Option<String> LATE = Option.flag("-max", "The latest time").alias("-late");
  private static final Option<String> EARLY =
      Option.flag("-min", "The earliest time; ignored").alias("-early");
  private static final Option<String> SETUP = Option.flag("-setup", "For setup checks");
  private static final Option<String> HOLD =
      Option.flag("-hold", "For hold checks; only forwarded");
  private static final Option<String> FALSE = Option.flag("-false", "The paths are not timed");

  private final Operands operands;
  private final Draft draft;
  private int groupCount;

  ClockRuleCommands(Operands operands, Draft draft) {
    this.operands = operands;
    this.draft = draft;
  }

  void defineIn(Interpreter tcl, Ledger ledger) {
    tcl.define(
        ledger.constraint(
            Command.named("set_clock_groups", "Makes groups of clocks unrelated")
                .options(KINDS)
                .options(GROUP, NAME, DERIVE)
                .words("CLOCK...", 0, Command.ANY),
            this::groups));
    tcl.define(
        ledger.constraint(
            Command.named("set_clock_latency", "Delays the edges of clocks")
                .options(SOURCE, CLOCK, RISE, FALL, LATE, EARLY)
                .words("NS CLOCK...", 1, Command.ANY),
            this::latency));
    tcl.define(
        ledger.constraint(
            Command.named("set_clock_uncertainty", "Takes time from the paths that clocks capture")
                .options(SETUP, HOLD)
                .options(PathEnd.FROM.options())
                .options(PathEnd.TO.options())
                .words("NS CLOCK...", 1, Command.ANY),
            this::uncertainty));
    tcl.define(
        ledger.constraint(
            Command.named("define_clock_delay", "Sets the time between the edges of two clocks")
                .options(RISE, FALL, FALSE)
                .words("FROM TO NS|false", 0, 3),
            this::separation));
    tcl.define(
        ledger.constraint(
            Command.named("set_clock_route_delay", "Tightens clocks, in synthesis only")
                .words("CLOCK... NS", 2, Command.ANY),
            this::routeDelay));
  }

  private void groups(Call call, Statement statement) {
    List<List<String>> written = new ArrayList<>();
    for (Argument argument : call.arguments()) {
      if (GROUP.equals(argument.option())) {
        written.add(new ArrayList<>(List.of(argument.text())));
      } else if (argument.option() == null && !written.isEmpty()) {
        written.getLast().add(argument.text());
      }
    }
    if (written.isEmpty()) {
      throw call.error(TclProblem.MISSING_ARGUMENT, call.name(), GROUP.name());
    }
    List<List<String>> groups = new ArrayList<>();
    for (List<String> words : written) {
      groups.add(
          operands.clocks(call, statement, words).stream().map(ClockReference::clock).toList());
    }
    groups.removeIf(List::isEmpty);
    // One group that is left of several would mean more than was said.
    if (groups.size() < Math.min(written.size(), 2)) {
      statement.drop(ConstraintProblem.EMPTY_LIST, GROUP.name());
      return;
    }
    String kind = KINDS.stream().filter(call::has).findFirst().orElse(KINDS.getFirst()).name();
    String name = call.get(NAME, "clkgroup_" + groupCount++).strip().replaceAll("\\s+", "_");
    draft.add(new ClockRule.Groups(name, kind.substring(1), groups, call.has(DERIVE)));
  }

  private void latency(Call call, Statement statement) {
    Valued<Long> delay = Quantities.take(call, Quantities.TIME, "the latency");
    List<String> words = call.has(CLOCK) ? call.all(CLOCK) : delay.others();
    List<ClockReference> clocks =
        operands.requiredClocks(call, statement, words, "the list of clocks");
    if (call.has(EARLY) && !call.has(LATE)) {
      statement.report(ConstraintProblem.IGNORED, "an early latency");
      return;
    }
    Edges edges = PathEnd.edges(call.has(RISE), call.has(FALL));
    for (ClockReference clock : clocks) {
      draft.add(new ClockRule.Latency(narrowed(clock, edges), call.has(SOURCE), delay.value()));
    }
  }

  private static ClockReference narrowed(ClockReference clock, Edges edges) {
    return edges == Edges.BOTH ? clock : new ClockReference(clock.clock(), edges);
  }

  private void uncertainty(Call call, Statement statement) {
    Valued<Long> margin = Quantities.take(call, Quantities.TIME, "the uncertainty");
    Check check = Quantities.check(call, SETUP, HOLD);
    List<ClockReference> captures =
        PathEnd.TO.isGiven(call)
            ? clocksAt(PathEnd.TO, call, statement)
            : operands.requiredClocks(call, statement, margin.others(), "the list of clocks");
    List<ClockReference> launches = clocksAt(PathEnd.FROM, call, statement);
    for (ClockReference capture : captures) {
      if (!PathEnd.FROM.isGiven(call)) {
        draft.add(new ClockRule.Uncertainty(null, capture, check, margin.value()));
      }
      launches.forEach(
          launch -> draft.add(new ClockRule.Uncertainty(launch, capture, check, margin.value())));
    }
  }

  private List<ClockReference> clocksAt(PathEnd end, Call call, Statement statement) {
    List<ClockReference> clocks = new ArrayList<>();
    for (PathEnd.Word word : end.words(call)) {
      for (ClockReference clock :
          operands.requiredClocks(call, statement, List.of(word.text()), end.option())) {
        clocks.add(narrowed(clock, word.edges()));
      }
    }
    return clocks;
  }

  private void separation(Call call, Statement statement) {
    List<String> words = call.words();
    if (words.size() != (call.has(FALSE) ? 2 : 3)) {
      throw call.error(TclProblem.MISSING_ARGUMENT, call.name(), "two clocks, and a time or false");
    }
    boolean isFalse = call.has(FALSE) || words.getLast().strip().equalsIgnoreCase("false");
    Long distance = isFalse ? null : call.parse(Quantities.TIME, words.getLast(), "the delay");
    List<List<ClockReference>> ends = new ArrayList<>();
    Edges edges = Edges.BOTH;
    for (Argument argument : call.arguments()) {
      if (argument.option() == null && ends.size() < 2) {
        Edges chosen = edges;
        List<ClockReference> clocks =
            operands.requiredClocks(
                call, statement, List.of(argument.text()), "'" + argument.text() + "'");
        ends.add(clocks.stream().map(clock -> narrowed(clock, chosen)).toList());
      }
      edges = PathEnd.edges(RISE.equals(argument.option()), FALL.equals(argument.option()));
    }
    for (ClockReference from : ends.getFirst()) {
      ends.getLast().forEach(to -> draft.add(new ClockRule.Separation(from, to, distance)));
    }
  }

  private void routeDelay(Call call, Statement statement) {
    Valued<Long> delay = Quantities.take(call, Quantities.TIME, "the delay");
    for (ClockReference clock :
        operands.requiredClocks(call, statement, delay.others(), "the list of clocks")) {
      draft.add(new ClockRule.RouteDelay(clock.clock(), delay.value()));
    }
  }
}
