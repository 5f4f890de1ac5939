package weft.verilog.run;

import java.util.ArrayList;
import java.util.List;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.verilog.syntax.BinaryOperator;
import weft.verilog.syntax.UnaryOperator;

/** The operators on operands that already have their final width. */
final class Arithmetic {
  private Arithmetic() {}

  /** Whether a constant holds x or z, which makes all of an arithmetic result x. */
  static boolean isUnknown(Signal operand) {
    return !operand.isKnown() && operand.isConstant();
  }

  static Signal unary(Builder builder, UnaryOperator operator, Signal a) {
    return switch (operator) {
      case PLUS -> a;
      case MINUS -> isUnknown(a) ? Signal.filled(a.width(), Net.X) : builder.negation(a);
      case INVERT -> builder.not(a);
      case AND -> Signal.of(builder.all(a));
      case NAND -> Signal.of(builder.not(builder.all(a)));
      case OR -> Signal.of(builder.any(a));
      case NOR, NOT -> Signal.of(builder.not(builder.any(a)));
      case XOR -> Signal.of(builder.parity(a));
      case XNOR -> Signal.of(builder.not(builder.parity(a)));
    };
  }

  static Signal binary(
      Builder builder, BinaryOperator operator, Signal a, Signal b, boolean signed) {
    boolean isSpoilt =
        switch (operator) {
          case AND, OR, XOR, XNOR -> false;
          case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_ARITHMETIC -> isUnknown(b);
          default -> isUnknown(a) || isUnknown(b);
        };
    if (isSpoilt || a.isEmpty()) {
      return Signal.filled(a.width(), Net.X);
    }
    return switch (operator) {
      case AND -> builder.and(a, b);
      case OR -> builder.or(a, b);
      case XOR -> builder.xor(a, b);
      case XNOR -> builder.not(builder.xor(a, b));
      case ADD -> builder.sum(a, b);
      case SUBTRACT -> builder.difference(a, b);
      case MULTIPLY -> builder.product(a, b);
      case DIVIDE -> builder.add(new Cell.Divide(a, b, signed, false));
      case REMAINDER -> builder.add(new Cell.Divide(a, b, signed, true));
      case SHIFT_LEFT -> builder.add(new Cell.Shift(true, a, b, Net.ZERO));
      case SHIFT_RIGHT -> builder.add(new Cell.Shift(false, a, b, Net.ZERO));
      case SHIFT_RIGHT_ARITHMETIC ->
          builder.add(new Cell.Shift(false, a, b, signed ? a.top() : Net.ZERO));
      default -> throw new IllegalArgumentException("not an arithmetic operator: " + operator);
    };
  }

  /** Cuts slices off the right end, and lays them down from the left; a width of 0 does nothing. */
  static Signal reverseSlices(Signal value, int sliceWidth) {
    if (sliceWidth == 0) {
      return value;
    }
    List<Signal> slices = new ArrayList<>();
    for (long start = 0; start < value.width(); start += sliceWidth) {
      slices.add(value.slice((int) start, (int) Math.min(sliceWidth, value.width() - start)));
    }
    return Signal.concat(slices.reversed());
  }

  /** The value that {@link #reverseSlices} turns into a given one. */
  static Signal restoreSlices(Signal value, int sliceWidth) {
    Signal sources = reverseSlices(Signal.generate(value.width(), bit -> bit), sliceWidth);
    int[] restored = new int[value.width()];
    for (int bit = 0; bit < restored.length; bit++) {
      restored[sources.get(bit)] = value.get(bit);
    }
    return Signal.of(restored);
  }

  /** The number of bits that are 1, as a sum that later passes may restructure. */
  static Signal countOnes(Builder builder, Signal bits) {
    if (bits.width() <= 1) {
      return bits.resized(1, false);
    }
    int width = Signal.bitsToNumber(bits.width() + 1);
    Signal low = countOnes(builder, bits.slice(0, bits.width() / 2));
    Signal high = countOnes(builder, bits.from(bits.width() / 2));
    return builder.sum(low.resized(width, false), high.resized(width, false));
  }

  /** Whether any bit is 1, then whether more than one is. */
  static Signal anyAndSeveral(Builder builder, Signal bits) {
    if (bits.width() <= 1) {
      return bits.resized(2, false);
    }
    Signal low = anyAndSeveral(builder, bits.slice(0, bits.width() / 2));
    Signal high = anyAndSeveral(builder, bits.from(bits.width() / 2));
    Signal either = builder.or(low, high);
    return Signal.of(
        either.get(0), builder.or(either.get(1), builder.and(low.get(0), high.get(0))));
  }
}
