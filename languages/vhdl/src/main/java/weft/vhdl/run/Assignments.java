package weft.vhdl.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import weft.base.Span;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.RecordOf;
import weft.vhdl.store.Reference;
import weft.vhdl.tree.Choice;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Range;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;

/** Assigns to names, and to aggregates of names. */
public record Assignments(Evaluator evaluator) {
  private static final int BITS_PER_STEP = 4;

  void assign(Span span, Expr target, Expr value) {
    if (Names.isName(target)) {
      Reference reference;
      try {
        reference = evaluator.reference(target);
      } catch (NeedsValue needed) {
        if (target instanceof Expr.Slice slice
            && new MaskedAssignment(evaluator, span).assign(slice, value)) {
          return;
        }
        throw needed;
      }
      Datum result = evaluator.value(value, reference.layout());
      reference.write(evaluator.run().at(span), result);
      if (result instanceof Datum.Vector vector) {
        evaluator.context().step(evaluator.run(), vector.length() / BITS_PER_STEP);
      }
    } else {
      assign(span, target, evaluator.value(value, layoutOf(target)));
    }
  }

  /** Assigns a value that is already computed. */
  public void assign(Span span, Expr target, Datum value) {
    switch (target) {
      case Expr.RecordAggregate aggregate -> {
        for (int i = 0; i < aggregate.fields().size(); i++) {
          assign(span, aggregate.fields().get(i), ((Datum.Fields) value).values().get(i));
        }
      }
      case Expr.ArrayAggregate aggregate -> distribute(span, aggregate, (Datum.Indexed) value);
      case Expr.Qualified qualified -> assign(span, qualified.operand(), value);
      case Expr.Conversion conversion -> assign(span, conversion.operand(), value);
      default -> evaluator.reference(target).write(evaluator.run().at(span), value);
    }
  }

  private Layout layoutOf(Expr target) {
    return switch (target) {
      case Expr.RecordAggregate aggregate ->
          new RecordOf(
              ((RecordOf) evaluator.layout(target.type())).names(),
              aggregate.fields().stream().map(this::layoutOf).toList());
      case Expr.ArrayAggregate aggregate -> {
        ArrayOf type = (ArrayOf) evaluator.layout(target.type());
        int length = aggregate.elements().stream().mapToInt(this::lengthOf).sum();
        Expr.Element first = aggregate.elements().getFirst();
        Layout element = first.isSlice() ? type.element() : layoutOf(first.value());
        yield new ArrayOf(type.index().range().withLength(length), type.index(), element);
      }
      case Expr.Qualified qualified -> layoutOf(qualified.operand());
      default -> evaluator.reference(target).layout();
    };
  }

  private int lengthOf(Expr.Element element) {
    return element.isSlice() ? ((ArrayOf) layoutOf(element.value())).bounds().length() : 1;
  }

  private void distribute(Span span, Expr.ArrayAggregate target, Datum.Indexed value) {
    ArrayOf layout = (ArrayOf) layoutOf(target);
    if (layout.bounds().length() != value.length()) {
      evaluator.run().at(span).mismatch(value.length(), layout.bounds().length());
      return;
    }
    int offset = 0;
    for (Expr.Element element : inOrder(target, layout)) {
      List<Datum> part = new ArrayList<>();
      for (int left = lengthOf(element); left > 0; left--) {
        part.add(value.at(offset++));
      }
      Datum piece =
          element.isSlice() ? layout.of(Bounds.downToZero(part.size()), part) : part.getFirst();
      assign(span, element.value(), piece);
    }
  }

  /** The associations of a target from left to right. */
  private List<Expr.Element> inOrder(Expr.ArrayAggregate target, ArrayOf layout) {
    List<Expr.Element> elements = new ArrayList<>(target.elements());
    if (elements.getFirst().choices().isEmpty()) {
      return elements;
    }
    boolean ascending = layout.index().range().ascending();
    for (Expr.Element element : elements) {
      if (element.isSlice() && element.choices().getFirst() instanceof Choice.Within(Range range)) {
        ascending = evaluator.bounds(range).ascending();
      }
    }
    elements.sort(Comparator.comparingLong(this::lowestIndex));
    return ascending ? elements : elements.reversed();
  }

  private long lowestIndex(Expr.Element element) {
    return switch (element.choices().getFirst()) {
      case Choice.Single(Expr index) -> evaluator.whole(index);
      case Choice.Within(Range range) -> evaluator.bounds(range).low();
      case Choice.Others _ -> throw evaluator.run().unsupported("'others' in a target");
    };
  }
}
