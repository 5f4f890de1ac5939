package weft.optimize.dsp;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import weft.netlist.Net;

/** The least and greatest value of a number. */
record Interval(BigInteger least, BigInteger greatest) {
  Interval plus(Interval other) {
    return new Interval(least.add(other.least), greatest.add(other.greatest));
  }

  /** The values of a sum with a carry, which is a difference while a net is 1. */
  Interval combined(Interval other, int subtracts, int carry) {
    Interval sum = plus(other);
    Interval difference = plus(new Interval(other.greatest.negate(), other.least.negate()));
    BigInteger low =
        switch (subtracts) {
          case Net.ZERO -> sum.least;
          case Net.ONE -> difference.least;
          default -> sum.least.min(difference.least);
        };
    BigInteger high =
        switch (subtracts) {
          case Net.ZERO -> sum.greatest;
          case Net.ONE -> difference.greatest;
          default -> sum.greatest.max(difference.greatest);
        };
    return new Interval(low, carry == Net.ZERO ? high : high.add(BigInteger.ONE));
  }

  boolean contains(Interval other) {
    return least.compareTo(other.least) <= 0 && greatest.compareTo(other.greatest) >= 0;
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
