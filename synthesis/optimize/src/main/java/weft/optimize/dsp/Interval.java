package weft.optimize.dsp;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/** The least and greatest value of a number. */
record Interval(BigInteger least, BigInteger greatest) {
  Interval plus(Interval other) {
    return new Interval(least.add(other.least), greatest.add(other.greatest));
  }

  Interval times(Interval other) {
    List<BigInteger> corners =
        List.of(
            least.multiply(other.least),
            least.multiply(other.greatest),
            greatest.multiply(other.least),
            greatest.multiply(other.greatest));
    return new Interval(Collections.min(corners), Collections.max(corners));
  }

  boolean isSigned() {
    return least.signum() < 0;
  }

  /** The bits that hold every value. */
  int width() {
    return Math.max(least.bitLength(), greatest.bitLength()) + (isSigned() ? 1 : 0);
  }
}
