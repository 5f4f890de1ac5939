package weft.netlist;

import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import weft.base.Bits;

/** An immutable vector of nets. Bit 0 is the least significant; the width may be 0. */
public final class Signal {
  public static final Signal EMPTY = new Signal(new int[0]);

  private final int[] nets;

  private Signal(int[] nets) {
    this.nets = nets;
  }

  /** Takes the array over: the caller must not change it afterwards. */
  public static Signal of(int... nets) {
    return new Signal(nets);
  }

  public static Signal of(Bits bits) {
    return generate(bits.width(), i -> Net.of(bits.get(i)));
  }

  /** Calls {@code netAt} once for each position, from 0 up. */
  public static Signal generate(int width, IntUnaryOperator netAt) {
    int[] nets = new int[width];
    for (int i = 0; i < width; i++) {
      nets[i] = netAt.applyAsInt(i);
    }
    return new Signal(nets);
  }

  public static Signal filled(int width, int net) {
    int[] nets = new int[width];
    Arrays.fill(nets, net);
    return new Signal(nets);
  }

  /** The low bits of a two's complement number. */
  public static Signal constant(int width, long value) {
    return generate(width, i -> (int) (value >> Math.min(i, 63)) & 1);
  }

  /** The low bits of a two's complement number. */
  public static Signal constant(int width, BigInteger value) {
    return generate(width, i -> Net.of(value.testBit(i)));
  }

  /** Joins parts given least significant first. */
  public static Signal concat(List<Signal> parts) {
    int width = 0;
    for (Signal part : parts) {
      width = Math.addExact(width, part.width());
    }
    int[] nets = new int[width];
    int offset = 0;
    for (Signal part : parts) {
      System.arraycopy(part.nets, 0, nets, offset, part.width());
      offset += part.width();
    }
    return new Signal(nets);
  }

  /** Joins parts given least significant first. */
  public static Signal concat(Signal... parts) {
    return concat(Arrays.asList(parts));
  }

  /** The width of an index that can number so many things. */
  public static int bitsToNumber(int count) {
    return count <= 1 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
  }

  public int width() {
    return nets.length;
  }

  public boolean isEmpty() {
    return nets.length == 0;
  }

  public int get(int index) {
    return nets[index];
  }

  /** The net of a one-bit signal. */
  public int only() {
    if (nets.length != 1) {
      throw new IllegalStateException("expected one bit, found " + nets.length);
    }
    return nets[0];
  }

  /** The most significant net. */
  public int top() {
    return nets[nets.length - 1];
  }

  public int[] toArray() {
    return nets.clone();
  }

  public Signal slice(int offset, int length) {
    if (offset == 0 && length == nets.length) {
      return this;
    }
    int[] part = new int[length];
    System.arraycopy(nets, offset, part, 0, length);
    return new Signal(part);
  }

  /** The bits from an offset up. */
  public Signal from(int offset) {
    return slice(offset, nets.length - offset);
  }

  /** The bits at the given positions, in that order. */
  public Signal pick(int[] positions) {
    return generate(positions.length, i -> nets[positions[i]]);
  }

  /** The inverse of {@link #pick}: these bits at the given positions, and X elsewhere. */
  public Signal spread(int[] positions, int width) {
    Signal spread = filled(width, Net.X);
    for (int i = 0; i < positions.length; i++) {
      spread.nets[positions[i]] = nets[i];
    }
    return spread;
  }

  /** This signal with the bits from {@code offset} up replaced by a part. */
  public Signal with(int offset, Signal part) {
    int[] changed = nets.clone();
    System.arraycopy(part.nets, 0, changed, offset, part.width());
    return new Signal(changed);
  }

  /** Cut to a width, or extended to it with the given net. */
  public Signal padded(int width, int fill) {
    if (width <= nets.length) {
      return slice(0, width);
    }
    int[] wider = Arrays.copyOf(nets, width);
    Arrays.fill(wider, nets.length, width, fill);
    return new Signal(wider);
  }

  /** Cut to a width, or extended to it with zeros or copies of the sign. */
  public Signal resized(int width, boolean signed) {
    return padded(width, signed && !isEmpty() ? top() : Net.ZERO);
  }

  public Signal repeated(int count) {
    return generate(Math.multiplyExact(nets.length, count), i -> nets[i % nets.length]);
  }

  public Signal reversed() {
    return generate(nets.length, i -> nets[nets.length - 1 - i]);
  }

  /** Replaces each net; returns this signal if none changes. */
  public Signal map(IntUnaryOperator replacement) {
    int[] mapped = nets;
    for (int i = 0; i < nets.length; i++) {
      int net = replacement.applyAsInt(nets[i]);
      if (net != nets[i]) {
        mapped = mapped == nets ? nets.clone() : mapped;
        mapped[i] = net;
      }
    }
    return mapped == nets ? this : new Signal(mapped);
  }

  /** This signal with 0 for every X and Z. */
  public Signal unknownAsZero() {
    return map(net -> Net.isUnknown(net) ? Net.ZERO : net);
  }

  public boolean all(IntPredicate test) {
    for (int net : nets) {
      if (!test.test(net)) {
        return false;
      }
    }
    return true;
  }

  public boolean contains(int wanted) {
    for (int net : nets) {
      if (net == wanted) {
        return true;
      }
    }
    return false;
  }

  /** Whether every bit is the given net. */
  public boolean isAll(int wanted) {
    for (int net : nets) {
      if (net != wanted) {
        return false;
      }
    }
    return true;
  }

  /** Whether every bit is 0, 1, X or Z. */
  public boolean isConstant() {
    return allBelow(Net.FIRST_DRIVEN);
  }

  /** Whether every bit is 0 or 1. */
  public boolean isKnown() {
    return allBelow(Net.X);
  }

  private boolean allBelow(int bound) {
    for (int net : nets) {
      if (net >= bound) {
        return false;
      }
    }
    return true;
  }

  /** The value of a constant signal. */
  public Bits toBits() {
    return Bits.generate(nets.length, i -> Net.toBit(nets[i]));
  }

  /** The number that a known signal stands for. */
  public BigInteger toNumber(boolean signed) {
    return signed ? toBits().toSigned() : toBits().toUnsigned();
  }

  /** The width without the leading zeros. */
  public int unsignedWidth() {
    int width = nets.length;
    while (width > 0 && nets[width - 1] == Net.ZERO) {
      width--;
    }
    return width;
  }

  /** The width without the repeats of the top bit. */
  public int signedWidth() {
    int width = nets.length;
    while (width > 1 && nets[width - 1] == nets[width - 2]) {
      width--;
    }
    return width;
  }

  /** The number of constant zeros at the low end. */
  public int trailingZeros() {
    int count = 0;
    while (count < nets.length && nets[count] == Net.ZERO) {
      count++;
    }
    return count;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Signal signal && Arrays.equals(nets, signal.nets);
  }

  @Override
  public int hashCode() {
    // The usual multiplier 31 collides on the runs of neighbouring nets that signals mostly are.
    int hash = nets.length;
    for (int net : nets) {
      hash = Integer.rotateLeft(hash * 0x9E3779B1, 13) + net;
    }
    // Records add their fields' hashes up, so near nets must not give near hashes.
    return HashCommon.murmurHash3(hash);
  }

  @Override
  public String toString() {
    return Arrays.toString(nets);
  }
}
