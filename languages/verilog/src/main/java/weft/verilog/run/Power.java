package weft.verilog.run;

import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;

/** The operator {@code **} on integers (IEEE 1800, table 11-4). */
final class Power {
  private Power() {}

  static Signal of(
      Builder builder, Signal base, boolean baseSigned, Signal exponent, boolean exponentSigned) {
    int width = base.width();
    if (Arithmetic.isUnknown(base)
        || Arithmetic.isUnknown(exponent)
        || width == 0
        || exponent.isEmpty()) {
      return Signal.filled(width, Net.X);
    }
    int isNegative = exponentSigned ? exponent.top() : Net.ZERO;
    if (isNegative == Net.ONE) {
      return reciprocal(builder, base, baseSigned, exponent);
    }
    Signal magnitude = exponent.slice(0, exponentSigned ? exponent.width() - 1 : exponent.width());
    Signal power = natural(builder, base, magnitude.slice(0, magnitude.unsignedWidth()));
    return isNegative == Net.ZERO
        ? power
        : builder.mux(isNegative, reciprocal(builder, base, baseSigned, exponent), power);
  }

  private static Signal natural(Builder builder, Signal base, Signal exponent) {
    int width = base.width();
    Signal one = Signal.constant(width, 1);
    int zeros = base.trailingZeros();
    if (base.isKnown() && zeros < width && base.unsignedWidth() == zeros + 1) {
      int wide = exponent.width() + Integer.SIZE;
      Signal amount = builder.product(exponent.resized(wide, false), Signal.constant(wide, zeros));
      return builder.add(new Cell.Shift(true, one, amount, Net.ZERO));
    }
    Signal result = one;
    Signal square = base;
    for (int bit = 0; bit < exponent.width(); bit++) {
      // Squaring as often as there are bits leaves 1 of an odd number and 0 of an even one.
      if (bit > 0) {
        square =
            bit < width ? builder.product(square, square) : base.slice(0, 1).resized(width, false);
      }
      result = builder.product(result, builder.mux(exponent.get(bit), square, one));
    }
    return result;
  }

  /** With a negative exponent only the bases 1 and -1 give anything but 0, and 0 gives x. */
  private static Signal reciprocal(
      Builder builder, Signal base, boolean baseSigned, Signal exponent) {
    int width = base.width();
    Signal one = Signal.constant(width, 1);
    Signal result =
        builder.mux(builder.any(base), Signal.constant(width, 0), Signal.filled(width, Net.X));
    result = builder.mux(builder.equal(base, one), one, result);
    return baseSigned
        ? builder.mux(builder.all(base), builder.mux(exponent.get(0), base, one), result)
        : result;
  }
}
