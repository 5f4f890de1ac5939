package weft.vhdl.run;

import weft.base.Span;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.store.RunProblem;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Range;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;

/** Evaluates ranges. */
record Ranges(Evaluator evaluator) {
  Bounds bounds(Range range) {
    return switch (range) {
      case Range.Bounds(_, _, var left, var right, boolean ascending) ->
          new Bounds(evaluator.whole(left), evaluator.whole(right), ascending);
      case Range.OfArray(var span, _, var array, int dimension, boolean reversed) ->
          of(evaluator.reference(array).layout(), dimension, reversed, span);
      case Range.OfSubtype(var span, _, var subtype, int dimension, boolean reversed) ->
          of(evaluator.layout(subtype), dimension, reversed, span);
    };
  }

  private Bounds of(Layout layout, int dimension, boolean reversed, Span span) {
    Layout level = layout;
    for (int i = 0; i < dimension; i++) {
      level = ((ArrayOf) level).element();
    }
    if (level instanceof ArrayOf array && dimension == 0 && array.constraint() == null) {
      throw evaluator.run().at(span).abandon(RunProblem.NO_BOUNDS, "this array subtype");
    }
    Bounds bounds = level instanceof ArrayOf array ? array.bounds() : ((Scalar) level).range();
    return reversed ? bounds.reversed() : bounds;
  }

  Layout.Floating floating(Range range) {
    if (range instanceof Range.Bounds(_, _, var left, var right, boolean ascending)) {
      return new Layout.Floating(real(left), real(right), ascending);
    }
    Range.OfSubtype named = (Range.OfSubtype) range;
    Layout.Floating whole = (Layout.Floating) evaluator.layout(named.subtype());
    return named.reversed()
        ? new Layout.Floating(
            /* left= */ whole.right(), /* right= */ whole.left(), !whole.ascending())
        : whole;
  }

  private double real(Expr bound) {
    return ((Datum.Real) evaluator.value(bound)).value();
  }
}
