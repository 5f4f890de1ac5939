package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** Picks one of several readings. */
final class Selection {
  private Selection() {}

  /**
   * Builds the cheapest reading, of which there must be one.
   *
   * @param arguments gives the arguments of what a reading builds
   */
  static <T> T build(
      Session session, Span span, List<Reading<T>> readings, Function<T, List<Expr>> arguments) {
    if (readings.size() == 1) {
      return readings.getFirst().builder().get();
    }
    List<Reading<T>> rivals = cheapest(readings);
    if (rivals.size() == 1) {
      return rivals.getFirst().builder().get();
    }
    Subprogram first = rivals.getFirst().callee();
    for (Reading<T> rival : rivals) {
      if (!areTwins(first, rival.callee())) {
        throw ambiguous(session, span, rivals);
      }
    }
    return byResolution(rivals, arguments);
  }

  /** The cheapest readings, without those that an earlier one hides or repeats. */
  private static <T> List<Reading<T>> cheapest(List<Reading<T>> readings) {
    int lowest = Reading.IMPOSSIBLE;
    for (Reading<T> reading : readings) {
      lowest = Math.min(lowest, reading.cost());
    }
    List<Reading<T>> rivals = new ArrayList<>();
    for (Reading<T> reading : readings) {
      if (reading.cost() == lowest && !isHidden(reading, rivals)) {
        rivals.add(reading);
      }
    }
    return rivals;
  }

  private static <T> boolean isHidden(Reading<T> reading, List<Reading<T>> earlier) {
    Subprogram callee = reading.callee();
    for (Reading<T> rival : earlier) {
      Subprogram other = rival.callee();
      if (callee == null || other == null) {
        continue;
      }
      boolean hides =
          rival.isDirect()
              && Types.haveSameProfile(callee, other)
              && !differInResolution(callee, other);
      if (callee == other || hides) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether two subprograms of one profile may stand side by side: in one package, where generic
   * types can coincide, or as overloads for the two vector types that VHDL-2008 merged.
   */
  private static boolean areTwins(@Nullable Subprogram first, @Nullable Subprogram second) {
    return first != null
        && second != null
        && Types.haveSameProfile(first, second)
        && (first.home() == second.home() || differInResolution(first, second));
  }

  static boolean differInResolution(Subprogram first, Subprogram second) {
    for (int i = 0; i < first.parameters().size(); i++) {
      if (differ(first.parameters().get(i).subtype(), second.parameters().get(i).subtype())) {
        return true;
      }
    }
    Subtype result = first.result();
    return result != null && differ(result, second.result());
  }

  private static boolean differ(Subtype first, @Nullable Subtype second) {
    return first.type() instanceof Type.ArrayType
        && Types.isResolved(first) != Types.isResolved(second);
  }

  /** The twin that VHDL-93 would call. */
  private static <T> T byResolution(List<Reading<T>> twins, Function<T, List<Expr>> arguments) {
    T best = null;
    int fewest = Integer.MAX_VALUE;
    for (Reading<T> twin : twins) {
      T built = twin.builder().get();
      List<DataObject> parameters = Objects.requireNonNull(twin.callee()).parameters();
      List<Expr> actuals = arguments.apply(built);
      int differences = 0;
      for (int i = 0; i < actuals.size(); i++) {
        differences += differ(parameters.get(i).subtype(), Types.markOf(actuals.get(i))) ? 1 : 0;
      }
      if (differences < fewest) {
        fewest = differences;
        best = built;
      }
    }
    return Objects.requireNonNull(best);
  }

  private static <T> Abandoned ambiguous(Session session, Span span, List<Reading<T>> rivals) {
    String help = Wording.candidates(rivals.stream().map(Reading::describe).toList());
    return session.error(AnalysisProblem.AMBIGUOUS.at(span).withHelp(help));
  }
}
