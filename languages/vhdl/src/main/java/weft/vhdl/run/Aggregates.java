package weft.vhdl.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.vhdl.store.Conformance;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.RecordOf;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.store.Run;
import weft.vhdl.store.RunProblem;
import weft.vhdl.tree.Choice;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Range;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;

/** Evaluates aggregates and string literals (IEEE 1076, 9.3.3). */
record Aggregates(Evaluator evaluator) {
  /** The value for some neighbouring indices: one element for each, or a slice for all. */
  private record Part(Bounds indices, Datum value, boolean isSlice) {}

  Datum record(Expr.RecordAggregate aggregate, @Nullable Layout expected) {
    RecordOf layout = (RecordOf) (expected == null ? evaluator.layout(aggregate.type()) : expected);
    List<Datum> values = new ArrayList<>(layout.fields().size());
    for (int i = 0; i < layout.fields().size(); i++) {
      values.add(evaluator.valueAs(aggregate.fields().get(i), layout.fields().get(i)));
    }
    return new Datum.Fields(values);
  }

  Datum string(Expr.StringLiteral literal, @Nullable Layout expected) {
    ArrayOf layout = (ArrayOf) (expected == null ? evaluator.layout(literal.type()) : expected);
    Scalar element = (Scalar) layout.element();
    int[] positions = literal.positions();
    List<Datum> elements = new ArrayList<>(positions.length);
    for (int position : positions) {
      elements.add(element.valueAt(position));
    }
    return layout.of(layout.index().range().withLength(positions.length), elements);
  }

  Datum array(Expr.ArrayAggregate aggregate, @Nullable Layout expected) {
    ArrayOf layout = (ArrayOf) (expected == null ? evaluator.layout(aggregate.type()) : expected);
    List<Datum> positional = new ArrayList<>();
    List<Part> named = new ArrayList<>();
    Datum others = null;
    for (Expr.Element element : aggregate.elements()) {
      if (element.choices().isEmpty()) {
        addPositional(positional, element, layout);
      }
      for (Choice choice : element.choices()) {
        switch (choice) {
          case Choice.Others _ -> others = evaluator.valueAs(element.value(), layout.element());
          case Choice.Single(Expr index) ->
              named.add(part(Bounds.upFrom(evaluator.whole(index), 1), element, layout));
          case Choice.Within(Range range) ->
              named.add(part(evaluator.bounds(range), element, layout));
        }
      }
    }
    Run run = evaluator.run().at(aggregate.span());
    if (others == null && named.isEmpty()) {
      return uniform(layout, layout.index().range().withLength(positional.size()), positional);
    }
    if (others != null && layout.constraint() == null) {
      throw run.abandon(RunProblem.NO_BOUNDS, "'others'");
    }
    Bounds bounds = others == null ? boundsOf(named, layout) : layout.bounds();
    run.checkSize(layout.withBounds(bounds));
    evaluator.context().step(run, bounds.length() / Long.SIZE);
    if (others != null && positional.isEmpty() && named.isEmpty()) {
      return layout.filled(bounds, others);
    }
    return uniform(layout, bounds, placed(bounds, positional, named, others));
  }

  private void addPositional(List<Datum> elements, Expr.Element element, ArrayOf layout) {
    if (!element.isSlice()) {
      elements.add(evaluator.valueAs(element.value(), layout.element()));
      return;
    }
    Layout open = new ArrayOf(null, layout.index(), layout.element());
    Datum.Indexed slice = (Datum.Indexed) evaluator.valueAs(element.value(), open);
    for (int i = 0; i < slice.length(); i++) {
      elements.add(slice.at(i));
    }
  }

  private Part part(Bounds indices, Expr.Element element, ArrayOf layout) {
    Layout wanted = element.isSlice() ? layout.withBounds(indices) : layout.element();
    return new Part(indices, evaluator.valueAs(element.value(), wanted), element.isSlice());
  }

  private static Bounds boundsOf(List<Part> parts, ArrayOf layout) {
    boolean ascending = layout.bounds().ascending();
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (Part part : parts) {
      if (part.indices().length() > 0 || parts.size() == 1) {
        low = Math.min(low, part.indices().low());
        high = Math.max(high, part.indices().high());
      }
      if (part.isSlice() && layout.constraint() == null) {
        ascending = part.indices().ascending();
      }
    }
    return ascending ? new Bounds(low, high, true) : new Bounds(high, low, false);
  }

  private List<Datum> placed(
      Bounds bounds, List<Datum> positional, List<Part> named, @Nullable Datum others) {
    Run run = evaluator.run();
    if (positional.size() > bounds.length()) {
      throw run.abandon(RunProblem.WRONG_LENGTH, positional.size(), bounds.length());
    }
    @Nullable Datum[] slots = Arrays.copyOf(positional.toArray(Datum[]::new), bounds.length());
    for (Part part : named) {
      Bounds indices = part.indices();
      if (indices.length() > 0
          && !(bounds.contains(indices.low()) && bounds.contains(indices.high()))) {
        run.violation(RunProblem.OUTSIDE_ARRAY, indices, bounds);
        continue;
      }
      for (int i = 0; i < indices.length(); i++) {
        int offset = (int) bounds.offsetOf(indices.indexAt(i));
        if (slots[offset] != null) {
          run.violation(RunProblem.BAD_AGGREGATE, "gives index " + indices.indexAt(i) + " twice");
        }
        slots[offset] = part.isSlice() ? ((Datum.Indexed) part.value()).at(i) : part.value();
      }
    }
    List<Datum> elements = new ArrayList<>(slots.length);
    for (int offset = 0; offset < slots.length; offset++) {
      Datum element = slots[offset] == null ? others : slots[offset];
      if (element == null) {
        throw run.abandon(RunProblem.BAD_AGGREGATE, "leaves out index " + bounds.indexAt(offset));
      }
      elements.add(element);
    }
    return elements;
  }

  /** An array whose elements all have the bounds of the first, where the type leaves them open. */
  private Datum uniform(ArrayOf layout, Bounds bounds, List<Datum> elements) {
    if (!elements.isEmpty() && !layout.element().isConstrained()) {
      Layout first = layout.element().fitted(elements.getFirst());
      elements.replaceAll(element -> Conformance.check(evaluator.run(), first, element));
    }
    return layout.of(bounds, elements);
  }
}
