package weft.lint.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A set of values that agree in some bits.
 *
 * @param care the bits that are fixed
 * @param value what they are; 0 in the others
 */
record Cube(BigInteger care, BigInteger value) {
  static final Cube ALL = new Cube(BigInteger.ZERO, BigInteger.ZERO);

  static BigInteger ones(int width) {
    return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
  }

  /** One value, in two's complement. */
  static Cube of(BigInteger number, int width) {
    return new Cube(ones(width), number.and(ones(width)));
  }

  /** The values from one number to another, as aligned blocks. */
  static List<Cube> between(BigInteger low, BigInteger high, int width) {
    List<Cube> blocks = new ArrayList<>();
    BigInteger next = low;
    while (next.compareTo(high) <= 0) {
      int alignment = next.signum() == 0 ? width : next.getLowestSetBit();
      int free = Math.min(alignment, high.subtract(next).add(BigInteger.ONE).bitLength() - 1);
      BigInteger care = ones(width).andNot(ones(free));
      blocks.add(new Cube(care, next.and(care)));
      next = next.add(BigInteger.ONE.shiftLeft(free));
    }
    return blocks;
  }

  boolean meets(Cube other) {
    return value.xor(other.value).and(care).and(other.care).signum() == 0;
  }

  Cube with(int bit, boolean level) {
    return new Cube(care.setBit(bit), level ? value.setBit(bit) : value);
  }
}
