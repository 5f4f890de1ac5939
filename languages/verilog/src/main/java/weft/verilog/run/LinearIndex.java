package weft.verilog.run;

import weft.elaborate.process.Selection;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.verilog.bind.Term;
import weft.verilog.syntax.BinaryOperator;

/**
 * Finds the form {@code scale * signal + shift} in an index, so that {@code a[i*w +: w]} is one
 * multiplexer over {@code i}, with no multiplier or shifter.
 */
final class LinearIndex {
  /** Numbers stay below this, so that their products fit a long. */
  private static final int MAX_BITS = 30;

  /**
   * The value of an expression, which equals {@code scale * base + shift} modulo its width.
   *
   * @param base empty for a constant
   */
  private record Linear(Signal value, Signal base, boolean baseSigned, long scale, long shift) {
    boolean isConstant() {
      return base.isEmpty();
    }

    long at(long number) {
      return scale * number + shift;
    }
  }

  private final Evaluator evaluator;
  private final int width;
  private final boolean signed;

  private LinearIndex(Evaluator evaluator, Term index) {
    this.evaluator = evaluator;
    this.width = index.width();
    this.signed = index.type().isSigned();
  }

  static Selection selection(Evaluator evaluator, Term.Select select, Term index) {
    LinearIndex analysis = new LinearIndex(evaluator, index);
    Linear linear = analysis.of(index);
    if (!linear.value().isConstant()
        && !linear.isConstant()
        && linear.base().width() <= MAX_BITS
        && linear.scale() != 0) {
      Selection selection =
          Selection.at(
              linear.base(),
              linear.baseSigned(),
              select.stride() * linear.scale(),
              select.offset() + select.stride() * linear.shift(),
              select.width());
      if (analysis.isExact(linear, selection, select.base().width())) {
        return selection;
      }
    }
    return Selection.at(
        linear.value(), analysis.signed, select.stride(), select.offset(), select.width());
  }

  /** Whether the index never wraps, or does so only from and to values that select nothing. */
  private boolean isExact(Linear linear, Selection selection, int containerWidth) {
    long count = 1L << linear.base().width();
    long lowest = linear.baseSigned() ? -count / 2 : 0;
    long first = linear.at(lowest);
    long last = linear.at(lowest + count - 1);
    if (fits(first) && fits(last)) {
      return true;
    }
    boolean wrapsFarAway =
        width >= Integer.SIZE && isSmall(first) && isSmall(last) && isSmall(selection.offset());
    return wrapsFarAway
        && fits(linear.at(selection.lowestIndex(containerWidth)))
        && fits(linear.at(selection.highestIndex(containerWidth)));
  }

  private boolean fits(long number) {
    int bits = Math.min(signed ? width - 1 : width, Long.SIZE - 2);
    return number < (1L << bits) && number >= (signed ? -(1L << bits) : 0);
  }

  private static boolean isSmall(long number) {
    return Math.abs(number) < (1L << MAX_BITS);
  }

  private Linear of(Term term) {
    if (!(term instanceof Term.Binary(var span, _, var operator, var left, var right))
        || !isLinear(operator)) {
      return opaque(evaluator.sized(term, width, signed));
    }
    Linear a = of(left);
    Linear b = of(right);
    Signal value = Arithmetic.binary(evaluator.at(span), operator, a.value(), b.value(), signed);
    if (a.isConstant() == b.isConstant()) {
      return opaque(value);
    }
    Linear varying = a.isConstant() ? b : a;
    long sign = operator == BinaryOperator.SUBTRACT ? -1 : 1;
    boolean isProduct = operator == BinaryOperator.MULTIPLY;
    long scale =
        isProduct ? a.scale() * b.shift() + b.scale() * a.shift() : a.scale() + sign * b.scale();
    long shift = isProduct ? a.shift() * b.shift() : a.shift() + sign * b.shift();
    return isSmall(scale) && isSmall(shift)
        ? new Linear(value, varying.base(), varying.baseSigned(), scale, shift)
        : opaque(value);
  }

  private static boolean isLinear(BinaryOperator operator) {
    return operator == BinaryOperator.ADD
        || operator == BinaryOperator.SUBTRACT
        || operator == BinaryOperator.MULTIPLY;
  }

  private Linear opaque(Signal value) {
    if (value.isKnown() && value.unsignedWidth() <= MAX_BITS) {
      return new Linear(value, Signal.EMPTY, false, 0, value.toNumber(false).longValue());
    }
    if (value.isKnown() && value.signedWidth() <= MAX_BITS) {
      return new Linear(value, Signal.EMPTY, false, 0, value.toNumber(true).longValue());
    }
    boolean mayBeNegative = signed && value.top() != Net.ZERO;
    return new Linear(
        value,
        value.slice(0, mayBeNegative ? value.signedWidth() : value.unsignedWidth()),
        mayBeNegative,
        1,
        0);
  }
}
