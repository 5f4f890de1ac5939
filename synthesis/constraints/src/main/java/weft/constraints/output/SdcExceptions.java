package weft.constraints.output;

import static weft.timing.report.Units.nanoseconds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.constraints.Statement;
import weft.timing.ClockEdge;
import weft.timing.Deadline;
import weft.timing.Edges;
import weft.timing.PathException;
import weft.timing.PathException.FalsePath;
import weft.timing.PathException.MaxDelay;
import weft.timing.PathException.MinDelay;
import weft.timing.PathException.Multicycle;
import weft.timing.PathException.Reset;
import weft.timing.Point;
import weft.timing.Requirement;
import weft.timing.Selection;
import weft.timing.Timer;
import weft.timing.report.Labels;

/** Writes exceptions. In SDC the last of two like ones wins, so the weakest come first. */
final class SdcExceptions {
  private final Labels labels;
  private final Timer timer;
  private final SdcClocks clocks;
  private final SdcText text;
  private final IdentityHashMap<PathException, Statement> statements = new IdentityHashMap<>();

  SdcExceptions(Labels labels, SdcClocks clocks, SdcText text, List<Statement> read) {
    this.labels = labels;
    this.clocks = clocks;
    this.text = text;
    timer = labels.timer();
    read.forEach(
        statement -> statement.exceptions().forEach(each -> statements.put(each, statement)));
  }

  void write() {
    List<PathException> exceptions = new ArrayList<>(timer.constraints().exceptions());
    exceptions.sort(
        Comparator.comparingInt(PathException::precedence)
            .thenComparingLong(each -> -amount(each)));
    Set<PathException> acrossGroups = maxDelaysAcrossGroups();
    for (PathException exception : exceptions) {
      if (acrossGroups.contains(exception)) {
        text.remark(span(exception), "clock groups beat this max delay, which Weft times");
      }
      if (isOutrankedOnlyInSdc(exception, exceptions)) {
        text.remark(
            span(exception),
            "an exception that names pins or cells beats this one, which starts at a clock");
      }
      write(exception);
    }
  }

  private static long amount(PathException exception) {
    return switch (exception.effect()) {
      case MaxDelay(long delay, _) -> delay;
      case Multicycle(int cycles, _) -> cycles;
      case FalsePath _, MinDelay _, Reset _ -> 0;
    };
  }

  private @Nullable Span span(PathException exception) {
    Statement statement = statements.get(exception);
    return statement == null ? null : statement.span();
  }

  private Set<PathException> maxDelaysAcrossGroups() {
    Set<PathException> found = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Deadline deadline : timer.deadlines()) {
      Requirement paths = deadline.requirement();
      if (paths.isMaxDelay()
          && ClockEdge.exists(paths.launch())
          && ClockEdge.exists(paths.capture())
          && !timer
              .relations()
              .areRelated(ClockEdge.clock(paths.launch()), ClockEdge.clock(paths.capture()))) {
        found.add(paths.exception());
      }
    }
    return found;
  }

  private static boolean isOutrankedOnlyInSdc(PathException exception, List<PathException> all) {
    if (exception.effect() instanceof FalsePath
        || exception.from().rank() != Selection.Rank.CLOCK) {
      return false;
    }
    return all.stream()
        .anyMatch(
            other ->
                other.effect().getClass() == exception.effect().getClass()
                    && other.precedence() < exception.precedence()
                    && rankInSdc(other) > rankInSdc(exception));
  }

  private static int rankInSdc(PathException exception) {
    return (exception.from().namesPoints() ? 4 : 0)
        + (exception.to().namesPoints() ? 2 : 0)
        + (exception.through().isEmpty() ? 0 : 1);
  }

  private void write(PathException exception) {
    String paths = paths(exception);
    String check = SdcClocks.option(exception.check());
    if (paths == null) {
      text.remark(
          span(exception), "an exception is left out, as what it names is not in the netlist");
      return;
    }
    switch (exception.effect()) {
      case FalsePath _ -> text.command("set_false_path", check, paths);
      case MaxDelay(long delay, boolean datapathOnly) ->
          text.command(
              "set_max_delay",
              nanoseconds(delay),
              datapathOnly ? withoutClockLatency(exception) : "",
              paths);
      case MinDelay(long delay) -> text.command("set_min_delay", nanoseconds(delay), paths);
      case Multicycle(int cycles, boolean ofLaunch) ->
          text.command(
              "set_multicycle_path",
              Integer.toString(cycles),
              check,
              ofLaunch ? "-start" : "-end",
              paths);
      case Reset _ ->
          text.remark(span(exception), "earlier exceptions are not cancelled for " + paths);
    }
  }

  /** Vivado has a flag of its own, and takes it only with a list of start points. */
  private String withoutClockLatency(PathException exception) {
    if (!text.isXdc()) {
      return "-ignore_clock_latency";
    }
    return exception.from().isGiven() ? "-datapath_only" : "-datapath_only -from [all_clocks]";
  }

  /** The options that select the paths; null if a list is empty, as leaving it out means all. */
  private @Nullable String paths(PathException exception) {
    List<String> options = new ArrayList<>();
    boolean isWhole = addEnd(options, "from", exception.from());
    for (Selection list : exception.through()) {
      SdcObjects objects = new SdcObjects(labels);
      list.points().forEach(point -> objects.addVertices(timer.points().outlets(point)));
      isWhole &= !objects.isEmpty();
      options.add("-through " + objects);
    }
    isWhole &= addEnd(options, "to", exception.to());
    return isWhole ? String.join(" ", options) : null;
  }

  private boolean addEnd(List<String> options, String end, Selection list) {
    if (!list.isGiven()) {
      return true;
    }
    if (!list.namesPoints()) {
      String query = clocks.query(list.clocks());
      options.add(SdcClocks.option(end, list.edges()) + " " + query);
      return query != null;
    }
    SdcObjects objects = new SdcObjects(labels);
    for (Point point : list.points()) {
      objects.addEnd(point);
    }
    if (list.edges() != Edges.BOTH) {
      text.remark(
          null, "an edge on " + objects + " selects the data's transition, not the clock's");
    }
    options.add(SdcClocks.option(end, list.edges()) + " " + objects);
    return !objects.isEmpty();
  }
}
