package weft.constraints;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import weft.constraints.objects.Catalogue;
import weft.constraints.objects.DesignObject;
import weft.constraints.objects.DesignObject.Block;
import weft.constraints.objects.DesignObject.BlockPin;
import weft.constraints.objects.DesignObject.Clock;
import weft.constraints.objects.DesignObject.Definition;
import weft.constraints.objects.DesignObject.Level;
import weft.constraints.objects.DesignObject.LevelPin;
import weft.constraints.objects.DesignObject.NetBit;
import weft.constraints.objects.DesignObject.PortBit;
import weft.constraints.objects.DesignObject.RegisterBit;
import weft.constraints.objects.DesignObject.RegisterPin;
import weft.constraints.objects.Kind;
import weft.constraints.query.Found;
import weft.netlist.Direction;
import weft.netlist.Net;
import weft.netlist.Scope;
import weft.tcl.Call;
import weft.timing.Check;
import weft.timing.Edges;
import weft.timing.PathException;
import weft.timing.Point;
import weft.timing.Selection;
import weft.timing.Selection.Rank;

/**
 * Reads the {@code -from}, {@code -through} and {@code -to} of one command. A list may mix clocks,
 * buses and bits, which rank differently, so a command may give several exceptions.
 */
final class PathSelector {
  private static final List<Kind> END_KINDS =
      List.of(Kind.CLOCK, Kind.INSTANCE, Kind.PORT, Kind.PIN);
  private static final List<Kind> THROUGH_KINDS =
      List.of(Kind.PIN, Kind.NET, Kind.INSTANCE, Kind.PORT);

  /**
   * What the objects of one exception's list have in common.
   *
   * @param isCrossed they are nets or pins of levels, where no path starts or ends
   */
  private record Sort(Rank rank, Edges edges, boolean isCrossed) {}

  private record Choice(Selection selection, boolean isCrossed) {}

  private final Operands operands;
  private final Catalogue catalogue;
  private final Call call;
  private final Statement statement;

  PathSelector(Operands operands, Call call, Statement statement) {
    this.operands = operands;
    this.call = call;
    this.statement = statement;
    catalogue = operands.catalogue();
  }

  /** The exceptions; none, and nothing is kept for them, if any list ends up empty. */
  List<PathException> select(PathException.Effect effect, Check check) {
    Map<Sort, List<DesignObject>> starts = sorted(PathEnd.FROM);
    List<Found> crossed = PathEnd.THROUGH.words(call).stream().map(this::crossed).toList();
    Map<Sort, List<DesignObject>> ends = sorted(PathEnd.TO);
    if (!statement.isApplied()) {
      return List.of();
    }
    List<Selection> through =
        crossed.stream()
            .map(list -> Selection.ofPoints(rank(list), keep(list.objects()), Edges.BOTH))
            .toList();
    List<PathException> exceptions = new ArrayList<>();
    for (Choice from : choices(starts)) {
      for (Choice to : choices(ends)) {
        List<Selection> all = new ArrayList<>(through);
        if (from.isCrossed()) {
          all.addFirst(from.selection());
        }
        if (to.isCrossed()) {
          all.add(to.selection());
        }
        exceptions.add(new PathException(effect, check, atEnd(from), all, atEnd(to)));
      }
    }
    return exceptions;
  }

  private static Selection atEnd(Choice choice) {
    return choice.isCrossed() ? Selection.ALL : choice.selection();
  }

  private static Rank rank(Found found) {
    return found.oneByOne() ? Rank.BIT : Rank.BUS_OR_PATTERN;
  }

  private Map<Sort, List<DesignObject>> sorted(PathEnd end) {
    Map<Sort, List<DesignObject>> sorted = new LinkedHashMap<>();
    for (PathEnd.Word word : end.words(call)) {
      for (Found found : operands.resolver().resolveEach(call, List.of(word.text()), END_KINDS)) {
        for (DesignObject object : found.objects()) {
          Rank rank = object instanceof Level ? Rank.BUS_OR_PATTERN : rank(found);
          for (DesignObject point : pathEnds(object, end)) {
            sorted
                .computeIfAbsent(sort(point, rank, word.edges()), _ -> new ArrayList<>())
                .add(point);
          }
        }
      }
    }
    if (sorted.isEmpty() && end.isGiven(call)) {
      statement.drop(ConstraintProblem.EMPTY_LIST, end.option());
    }
    return sorted;
  }

  private static Sort sort(DesignObject object, Rank rank, Edges edges) {
    if (object instanceof Clock clock) {
      return new Sort(Rank.CLOCK, edges == Edges.BOTH ? clock.edges() : edges, false);
    }
    return new Sort(rank, edges, object instanceof NetBit || object instanceof LevelPin);
  }

  /** A level stands for the registers in it. */
  private List<DesignObject> pathEnds(DesignObject object, PathEnd end) {
    return switch (object) {
      case Clock _, PortBit _, RegisterBit _, RegisterPin _, Block _, BlockPin _ -> List.of(object);
      case NetBit _, LevelPin _ ->
          Net.isConstant(catalogue.net(object)) ? List.of() : List.of(object);
      case Level(Scope scope) ->
          catalogue.all(Kind.INSTANCE).stream()
              .filter(
                  inner ->
                      !(inner instanceof Level)
                          && Catalogue.isWithin(catalogue.origin(inner).scope(), scope))
              .toList();
      case Definition _ -> refuse(object, end);
    };
  }

  private List<DesignObject> refuse(DesignObject object, PathEnd end) {
    statement.report(
        ConstraintProblem.WRONG_OBJECT, operands.name(object), "used with " + end.option());
    return List.of();
  }

  private Found crossed(PathEnd.Word word) {
    Found found = operands.resolver().resolve(call, List.of(word.text()), THROUGH_KINDS);
    List<DesignObject> points =
        found.objects().stream().flatMap(object -> crossings(object).stream()).toList();
    if (points.isEmpty()) {
      statement.drop(ConstraintProblem.EMPTY_LIST, PathEnd.THROUGH.option());
    }
    return new Found(points, found.oneByOne());
  }

  /** A level stands for its outputs. */
  private List<DesignObject> crossings(DesignObject object) {
    return switch (object) {
      case PortBit _, RegisterBit _, RegisterPin _, Block _, BlockPin _, NetBit _, LevelPin _ ->
          pathEnds(object, PathEnd.THROUGH);
      case Level _ ->
          operands.queries().properties().cones().attached(Kind.PIN, List.of(object)).stream()
              .filter(
                  pin ->
                      catalogue.direction(pin) != Direction.INPUT
                          && !Net.isConstant(catalogue.net(pin)))
              .toList();
      case Clock _, Definition _ -> refuse(object, PathEnd.THROUGH);
    };
  }

  private List<Choice> choices(Map<Sort, List<DesignObject>> sorted) {
    List<Choice> choices = new ArrayList<>();
    sorted.forEach(
        (sort, objects) -> choices.add(new Choice(selection(sort, objects), sort.isCrossed())));
    return choices.isEmpty() ? List.of(new Choice(Selection.ALL, false)) : choices;
  }

  private Selection selection(Sort sort, List<DesignObject> objects) {
    if (sort.rank() != Rank.CLOCK) {
      return Selection.ofPoints(sort.rank(), keep(objects), sort.edges());
    }
    List<String> clocks = objects.stream().map(clock -> ((Clock) clock).name()).distinct().toList();
    statement.clocksNamed().addAll(clocks);
    return Selection.ofClocks(clocks, sort.edges());
  }

  private List<Point> keep(List<DesignObject> objects) {
    Marks marks = operands.draft().marks();
    return objects.stream()
        .map(object -> Objects.requireNonNull(marks.keep(object)))
        .distinct()
        .toList();
  }
}
