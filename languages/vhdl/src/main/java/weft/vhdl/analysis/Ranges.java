package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.tree.Choice;
import weft.vhdl.tree.Constraint;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** Ranges and choices (IEEE 1076, 5.2.1 and 5.3.2.2). */
final class Ranges {
  private Ranges() {}

  static boolean isRange(Meaning meaning) {
    return meaning instanceof Meaning.Bounds
        || meaning instanceof Meaning.Ranged
        || meaning instanceof Symbol.Mark;
  }

  /** A range of a type, or with none of the type that its bounds have. */
  static Range of(Scope scope, ExprSyntax syntax, @Nullable Type type) {
    return of(scope, Expressions.meaning(scope, syntax), syntax.span(), type);
  }

  static Range of(Scope scope, Meaning meaning, Span span, @Nullable Type type) {
    Range range =
        switch (meaning) {
          case Meaning.Bounds bounds -> {
            Type settled = type == null ? commonType(scope.session, bounds) : type;
            Expr left = bounds.left().as(settled);
            yield new Range.Bounds(
                span, settled, left, bounds.right().as(settled), bounds.ascending());
          }
          case Meaning.Ranged(var known) -> known;
          case Symbol.Mark(var subtype) when subtype.type().isScalar() ->
              new Range.OfSubtype(span, subtype.type(), subtype, 0, false);
          default -> throw Names.wrongKind(scope, span, "a range", meaning);
        };
    if (type != null && range.type() != type) {
      String found = "a range of " + Wording.of(range.type());
      throw scope.session.error(AnalysisProblem.TYPE_MISMATCH, span, found, Wording.of(type));
    }
    return range;
  }

  static Range discrete(Scope scope, ExprSyntax syntax) {
    Range range = of(scope, syntax, null);
    if (!range.type().isDiscrete()) {
      String found = "a range of " + Wording.of(range.type());
      throw scope.session.error(
          AnalysisProblem.WRONG_KIND, syntax.span(), "a discrete range", found);
    }
    return range;
  }

  /** The subtype of an index or loop parameter that runs over a range. */
  static Subtype subtypeOf(Session session, Range range) {
    if (range instanceof Range.OfSubtype whole
        && whole.subtype().type().isScalar()
        && !whole.reversed()) {
      return whole.subtype();
    }
    Subtype parent = session.firstSubtype(range.type());
    return new Subtype.Constrained(range.span(), parent, new Constraint.OfScalar(range));
  }

  private static Type commonType(Session session, Meaning.Bounds bounds) {
    List<Type> types = bounds.left().types();
    bounds.right().addTypesTo(types);
    List<Reading<Type>> readings = new ArrayList<>();
    for (Type type : types) {
      int cost = Reading.sum(bounds.left().cost(type), bounds.right().cost(type));
      if (cost != Reading.IMPOSSIBLE && type.isScalar()) {
        readings.add(new Reading<>(type, cost, () -> type));
      }
    }
    return session.concrete(
        readings.isEmpty()
            ? bounds.left().alone().type()
            : Selection.build(session, bounds.span(), readings, _ -> List.of()));
  }

  /**
   * The choices of one alternative or association.
   *
   * @param isLast whether {@code others} may stand here
   */
  static List<Choice> choices(Scope scope, List<ExprSyntax> written, Type type, boolean isLast) {
    List<Choice> choices = new ArrayList<>(written.size());
    for (ExprSyntax syntax : written) {
      if (!(syntax instanceof ExprSyntax.Others)) {
        choices.add(choice(scope, syntax, type));
      } else if (isLast && written.size() == 1) {
        choices.add(new Choice.Others());
      } else {
        throw scope.session.error(
            AnalysisProblem.MISPLACED, syntax.span(), "'others'", "before or beside other choices");
      }
    }
    return choices;
  }

  static Choice choice(Scope scope, ExprSyntax syntax, Type type) {
    Meaning meaning = Expressions.meaning(scope, syntax);
    return isRange(meaning)
        ? new Choice.Within(of(scope, meaning, syntax.span(), type))
        : new Choice.Single(Expressions.operand(scope, meaning, syntax.span()).as(type));
  }
}
