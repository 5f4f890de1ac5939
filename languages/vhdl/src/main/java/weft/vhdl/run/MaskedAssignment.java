package weft.vhdl.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Reference;
import weft.vhdl.store.Run;
import weft.vhdl.tree.Choice;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Range;
import weft.vhdl.value.Arithmetic;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Varying;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Integers;

/**
 * Assigns to a slice whose length varies, without trying each pair of bounds: every element is
 * written if its index lies between them, from a source that is shifted once.
 */
record MaskedAssignment(Evaluator evaluator, Span span) {
  /** A slice with its bounds evaluated. */
  private record Window(Reference array, Discrete left, Discrete right, boolean ascending) {
    Bounds whole() {
      return ((ArrayOf) array.layout()).bounds();
    }
  }

  /** Makes the assignment, if the value is {@code (others => x)} or another slice. */
  boolean assign(Expr.Slice target, Expr value) {
    Window to = windowOf(target);
    Datum.Indexed source = to == null ? null : aligned(to, value);
    if (to == null || source == null) {
      return false;
    }
    Run run = evaluator.run().at(span);
    Bounds bounds = to.whole();
    evaluator.context().step(run, bounds.length());
    Signal mask =
        Signal.generate(bounds.length(), offset -> holds(to, new Whole(bounds.indexAt(offset))));
    Reference data = Reference.constant(to.array().layout(), source.withBounds(bounds));
    int start = 0;
    for (int end = 1; end <= mask.width(); end++) {
      if (end == mask.width() || mask.get(end) != mask.get(start)) {
        Bounds alike =
            new Bounds(bounds.indexAt(start), bounds.indexAt(end - 1L), bounds.ascending());
        run.state()
            .branch(
                mask.get(start),
                () -> to.array().slice(run, alike).write(run, data.slice(run, alike).read(run)),
                null);
        start = end;
      }
    }
    return true;
  }

  private @Nullable Window windowOf(Expr.Slice slice) {
    if (!(slice.range() instanceof Range.Bounds(_, _, var left, var right, boolean ascending))) {
      return null;
    }
    Window window =
        new Window(
            evaluator.reference(slice.array()),
            evaluator.position(left),
            evaluator.position(right),
            ascending);
    return ascending == window.whole().ascending() && window.array().layout().fitsOnNets()
        ? window
        : null;
  }

  private int holds(Window window, Whole index) {
    Builder builder = evaluator.run().builder();
    Discrete low = window.ascending() ? window.left() : window.right();
    Discrete high = window.ascending() ? window.right() : window.left();
    int isBelow = index.value() >= low.high() ? Net.ZERO : Integers.less(builder, index, low);
    int isAbove = index.value() > high.high() ? Net.ONE : Integers.less(builder, high, index);
    return builder.and(builder.not(isBelow), builder.not(isAbove));
  }

  /** A value for the whole array of a target, which is right where the target is. */
  private Datum.@Nullable Indexed aligned(Window to, Expr value) {
    ArrayOf layout = (ArrayOf) to.array().layout();
    return switch (value) {
      case Expr.Conversion conversion when layout.isVector() -> aligned(to, conversion.operand());
      case Expr.ArrayAggregate aggregate when isUniform(aggregate) ->
          (Datum.Indexed) evaluator.valueAs(value, layout);
      case Expr.Slice slice -> {
        Window from = windowOf(slice);
        yield from == null ? null : shifted(to, from);
      }
      default -> null;
    };
  }

  private static boolean isUniform(Expr.ArrayAggregate aggregate) {
    List<Choice> choices = aggregate.elements().getFirst().choices();
    return !choices.isEmpty() && choices.getFirst() instanceof Choice.Others;
  }

  /** The two slices have one length, so either end lines them up. A static end needs no adder. */
  private Datum.Indexed shifted(Window to, Window from) {
    Discrete byLeft = startIn(from, from.left(), to, to.left());
    Discrete byRight = startIn(from, from.right(), to, to.right());
    boolean prefersRight =
        byRight instanceof Whole
            || (byLeft instanceof Varying
                && (from.right() instanceof Whole || to.right() instanceof Whole));
    return (Datum.Indexed)
        from.array().window(evaluator.run(), prefersRight ? byRight : byLeft, to.whole().length());
  }

  /**
   * The index in a source that meets the left end of a target's array, if two other indices meet.
   */
  private Discrete startIn(Window from, Discrete sourceIndex, Window to, Discrete targetIndex) {
    Arithmetic arithmetic = new Arithmetic(evaluator.run().at(span).builder());
    Discrete distance = arithmetic.difference(targetIndex, new Whole(to.whole().left()));
    return from.ascending() == to.ascending()
        ? arithmetic.difference(sourceIndex, distance)
        : arithmetic.sum(sourceIndex, distance);
  }
}
