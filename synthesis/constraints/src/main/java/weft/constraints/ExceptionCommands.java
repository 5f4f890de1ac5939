package weft.constraints;

import java.util.List;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Interpreter;
import weft.tcl.Option;
import weft.tcl.TclProblem;
import weft.tcl.ValueType;
import weft.timing.Check;
import weft.timing.Edges;
import weft.timing.PathException;
import weft.timing.PathException.Effect;

/** The commands for false paths, multicycle paths and path delays, in both dialects. */
record ExceptionCommands(Operands operands, Draft draft) {
  private static final Option<String> SETUP =
      Option.flag("-setup", "For setup checks").alias("-setup_only");
  private static final Option<String> HOLD =
      Option.flag("-hold", "For hold checks; only forwarded");
  private static final Option<String> RISE = Option.flag("-rise", "For rising data");
  private static final Option<String> FALL = Option.flag("-fall", "For falling data");
  private static final Option<String> START =
      Option.flag("-start", "Count periods of the launching clock");
  private static final Option<String> END =
      Option.flag("-end", "Count periods of the capturing clock");
  private static final Option<String> DATAPATH =
      Option.flag("-datapath_only", "Ignore clock latency and uncertainty")
          .alias("-ignore_clock_latency");
  private static final Option<Long> MAX =
      Option.of("-max", "NS", Quantities.TIME, "The time available");

  /** Far more than any design waits, and few enough to multiply by the longest period. */
  private static final int MOST_CYCLES = 1_000_000_000;

  private static final ValueType<Integer> CYCLES =
      new ValueType<>(
          "a whole number from 0 to " + MOST_CYCLES,
          word -> {
            Integer cycles = ValueType.INTEGER.parser().apply(word);
            return cycles != null && cycles >= 0 && cycles <= MOST_CYCLES ? cycles : null;
          });

  void defineIn(Interpreter tcl, Ledger ledger) {
    tcl.define(
        ledger.constraint(
            paths("set_false_path", "Leaves paths untimed")
                .alias("define_false_path")
                .options(SETUP, HOLD),
            (call, statement) ->
                add(
                    call,
                    statement,
                    new PathException.FalsePath(),
                    Quantities.check(call, SETUP, HOLD))));
    tcl.define(
        ledger.constraint(
            paths("set_multicycle_path", "Gives paths several cycles")
                .alias("define_multicycle_path")
                .options(SETUP, HOLD, START, END)
                .words("CYCLES", 0, 1),
            this::multicycle));
    tcl.define(
        ledger.constraint(
            paths("set_max_delay", "Gives paths a fixed time")
                .alias("set_datapathonly_delay", "define_path_delay")
                .options(DATAPATH, MAX)
                .words("NS", 0, 1),
            this::maxDelay));
    tcl.define(
        ledger.constraint(
            paths("set_min_delay", "Sets the least time of paths; only forwarded")
                .words("NS", 0, 1),
            (call, statement) ->
                add(call, statement, new PathException.MinDelay(delay(call)), Check.HOLD)));
    tcl.define(
        ledger.constraint(
            paths("reset_path", "Cancels earlier exceptions on paths").options(SETUP, HOLD),
            (call, statement) ->
                add(
                    call,
                    statement,
                    new PathException.Reset(),
                    Quantities.check(call, SETUP, HOLD))));
  }

  private static Command.Builder paths(String name, String summary) {
    return Command.named(name, summary)
        .options(PathEnd.FROM.options())
        .options(PathEnd.THROUGH.options())
        .options(PathEnd.TO.options())
        .options(RISE, FALL);
  }

  private static long delay(Call call) {
    Long max = call.get(MAX);
    return max != null ? max : Quantities.take(call, Quantities.TIME, "the delay").value();
  }

  private void maxDelay(Call call, Statement statement) {
    boolean datapathOnly = call.has(DATAPATH) || call.name().endsWith("set_datapathonly_delay");
    add(call, statement, new PathException.MaxDelay(delay(call), datapathOnly), Check.SETUP);
  }

  private void multicycle(Call call, Statement statement) {
    int cycles = Quantities.take(call, CYCLES, "the number of cycles").value();
    Check check = call.has(HOLD) ? Quantities.check(call, SETUP, HOLD) : Check.SETUP;
    boolean startsUsually = check == Check.HOLD || call.name().endsWith("define_multicycle_path");
    boolean ofLaunch = call.has(START) || (startsUsually && !call.has(END));
    add(call, statement, new PathException.Multicycle(cycles, ofLaunch), check);
  }

  private void add(Call call, Statement statement, Effect effect, Check check) {
    if (List.of(PathEnd.FROM, PathEnd.THROUGH, PathEnd.TO).stream()
        .noneMatch(end -> end.isGiven(call))) {
      throw call.error(TclProblem.MISSING_ARGUMENT, call.name(), "-from, -through or -to");
    }
    boolean isForOneTransition =
        call.has(RISE) != call.has(FALL)
            || PathEnd.THROUGH.words(call).stream().anyMatch(word -> word.edges() != Edges.BOTH);
    if (isForOneTransition && check.coversSetup() && !(effect instanceof PathException.MaxDelay)) {
      statement.drop(ConstraintProblem.ONE_TRANSITION, "an exception for only one of them");
      return;
    }
    for (PathException exception :
        new PathSelector(operands, call, statement).select(effect, check)) {
      draft.add(exception);
      statement.became(exception);
    }
  }
}
