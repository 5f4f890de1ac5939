package weft.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import weft.constraints.objects.Catalogue;
import weft.constraints.objects.DesignObject;
import weft.constraints.objects.Kind;
import weft.constraints.objects.Placement;
import weft.constraints.objects.Search;
import weft.constraints.query.Found;
import weft.constraints.query.Queries;
import weft.constraints.query.Resolver;
import weft.netlist.Net;
import weft.tcl.Call;
import weft.timing.ClockReference;
import weft.timing.Edges;
import weft.timing.Point;
import weft.timing.TimedClock;

/** Reads the clocks and clock sources that constraints take. */
record Operands(Queries queries, Draft draft) {
  static final List<Kind> SOURCE_KINDS = List.of(Kind.PORT, Kind.INSTANCE, Kind.PIN, Kind.NET);
  private static final List<Kind> CLOCK_KINDS = List.of(Kind.CLOCK, Kind.PORT, Kind.PIN, Kind.NET);

  Resolver resolver() {
    return queries.resolver();
  }

  Catalogue catalogue() {
    return queries.catalogue();
  }

  String name(DesignObject object) {
    return queries.names().plain(object);
  }

  /** The clocks that some words name, or that the objects they name carry. */
  List<ClockReference> clocks(Call call, Statement statement, List<String> words) {
    List<ClockReference> clocks = new ArrayList<>();
    for (DesignObject object : resolver().resolve(call, words, CLOCK_KINDS).objects()) {
      if (object instanceof DesignObject.Clock(String name, Edges edges)) {
        clocks.add(new ClockReference(name, edges));
      } else if (clocksOn(object).isEmpty()) {
        statement.report(
            ConstraintProblem.WRONG_OBJECT, name(object), "a clock, as it carries none");
      } else {
        clocksOn(object)
            .forEach(clock -> clocks.add(new ClockReference(clock.shortName(), Edges.BOTH)));
      }
    }
    clocks.forEach(clock -> statement.clocksNamed().add(clock.clock()));
    return clocks.stream().distinct().toList();
  }

  /** As {@link #clocks}, and drops the statement if there is none. */
  List<ClockReference> requiredClocks(
      Call call, Statement statement, List<String> words, String what) {
    List<ClockReference> clocks = clocks(call, statement, words);
    if (clocks.isEmpty()) {
      statement.drop(ConstraintProblem.EMPTY_LIST, what);
    }
    return clocks;
  }

  List<TimedClock> clocksOn(DesignObject object) {
    return new Placement(catalogue(), draft)
        .clocksOn(object)
        .intStream()
        .mapToObj(draft.network()::clock)
        .toList();
  }

  /** The sources of a clock. If there is none the statement is dropped, with one warning. */
  List<DesignObject> sources(Call call, Statement statement, List<String> words, String clock) {
    List<String> names = resolver().split(call, words);
    if (names.stream().anyMatch(name -> !find(call, name).isEmpty())) {
      List<DesignObject> objects = resolver().resolve(call, names, SOURCE_KINDS).objects();
      List<DesignObject> usable = objects.stream().filter(this::canBeSource).toList();
      if (!usable.isEmpty()) {
        return usable;
      }
      statement.report(
          ConstraintProblem.WRONG_OBJECT, name(objects.getFirst()), "the source of a clock");
    }
    String help = names.isEmpty() ? null : resolver().help(names.getFirst(), SOURCE_KINDS);
    String shown = clock.isEmpty() && !names.isEmpty() ? names.getFirst() : clock;
    statement.drop(
        ConstraintProblem.NO_CLOCK_SOURCE.at(statement.span(), "'" + shown + "'").withHelp(help));
    return List.of();
  }

  Found find(Call call, String name) {
    return resolver().find(call, name, SOURCE_KINDS, Search.PLAIN);
  }

  private boolean canBeSource(DesignObject object) {
    return object instanceof DesignObject.Block
        || object instanceof DesignObject.PortBit
        || !Net.isConstant(catalogue().net(object));
  }

  /**
   * Keeps the sources of a clock. That on a level's output is put on what drives it, if it can be.
   */
  List<Point> keepSources(List<DesignObject> sources) {
    List<Point> points = new ArrayList<>();
    for (DesignObject source : sources) {
      DesignObject driver =
          source instanceof DesignObject.LevelPin ? draft.marks().soleDriver(source) : null;
      points.add(Objects.requireNonNull(draft.marks().keep(driver != null ? driver : source)));
    }
    return points.stream().distinct().toList();
  }
}
