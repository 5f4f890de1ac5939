package weft.prove.algebra;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import weft.logic.Aig;

/** The least and the greatest value of a number. */
record Range(BigInteger low, BigInteger high) {
  static final Range ZERO = new Range(BigInteger.ZERO, BigInteger.ZERO);

  static Range ofBit(int literal) {
    return new Range(
        literal == Aig.TRUE ? BigInteger.ONE : BigInteger.ZERO,
        literal == Aig.FALSE ? BigInteger.ZERO : BigInteger.ONE);
  }

  Range plus(Range other) {
    return new Range(low.add(other.low), high.add(other.high));
  }

  Range negated() {
    return new Range(high.negate(), low.negate());
  }

  Range complemented() {
    return new Range(high.not(), low.not());
  }

  Range times(Range other) {
    List<BigInteger> corners =
        List.of(
            low.multiply(other.low),
            low.multiply(other.high),
            high.multiply(other.low),
            high.multiply(other.high));
    return new Range(Collections.min(corners), Collections.max(corners));
  }

  /** Shifts left, or right and rounding down if the distance is negative. */
  Range shifted(int distance) {
    return new Range(low.shiftLeft(distance), high.shiftLeft(distance));
  }

  boolean isSigned() {
    return low.signum() < 0;
  }

  /** The bits that hold every value, with a sign only if some are negative. */
  int width() {
    return Math.max(low.bitLength(), high.bitLength()) + (isSigned() ? 1 : 0);
  }

  boolean fits(int bits, boolean signed) {
    return signed ? width() + (isSigned() ? 0 : 1) <= bits : !isSigned() && width() <= bits;
  }
}
