package weft.optimize.arithmetic;

import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;

/** Restoring array dividers. A quotient and a remainder of the same operands share their array. */
record Dividers(Builder builder) {
  Signal build(Cell.Divide cell) {
    Signal a = cell.a().unknownAsZero();
    Signal b = cell.b().unknownAsZero();
    if (!cell.signed()) {
      return unsigned(a, b, cell.remainder());
    }
    int power = b.trailingZeros();
    if (power + 1 < b.width() && b.unsignedWidth() == power + 1 && b.isKnown()) {
      return byPowerOfTwo(a, power, cell.remainder());
    }
    Signal result = unsigned(magnitude(a), magnitude(b), cell.remainder());
    return negatedIf(cell.remainder() ? a.top() : builder.xor(a.top(), b.top()), result);
  }

  /** A shift rounds down, so a negative number that loses a one is a step too low. */
  private Signal byPowerOfTwo(Signal a, int power, boolean remainder) {
    Signal lost = a.slice(0, power);
    int roundUp = builder.and(a.top(), builder.any(lost));
    if (remainder) {
      return lost.padded(a.width(), roundUp);
    }
    Signal floor = a.from(power).resized(a.width(), true);
    return builder.add(new Cell.Add(floor, Signal.filled(a.width(), Net.ZERO), roundUp));
  }

  private Signal magnitude(Signal number) {
    Signal significant = number.slice(0, number.signedWidth());
    return negatedIf(number.top(), significant).resized(number.width(), false);
  }

  private Signal negatedIf(int negative, Signal number) {
    return builder.mux(negative, builder.negation(number), number);
  }

  private Signal unsigned(Signal a, Signal b, boolean wantsRemainder) {
    int divisorWidth = b.unsignedWidth();
    int[] quotient = new int[a.width()];
    Signal remainder = Signal.EMPTY;
    for (int bit = a.unsignedWidth() - 1; bit >= 0; bit--) {
      Signal partial = Signal.concat(a.slice(bit, 1), remainder);
      int width = partial.width();
      int compared = Math.min(width, divisorWidth);
      Signal difference =
          builder.difference(
              partial.resized(width + 1, false), b.slice(0, compared).resized(width + 1, false));
      int divisorTooLarge = builder.any(b.from(compared));
      quotient[bit] = builder.not(builder.or(difference.top(), divisorTooLarge));
      remainder =
          builder.mux(quotient[bit], difference.slice(0, compared), partial.slice(0, compared));
    }
    return wantsRemainder ? remainder.resized(a.width(), false) : Signal.of(quotient);
  }
}
