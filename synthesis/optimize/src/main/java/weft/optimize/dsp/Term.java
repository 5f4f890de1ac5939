package weft.optimize.dsp;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import weft.device.DspKind;
import weft.device.DspUse;
import weft.netlist.Net;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/**
 * A number in a sum or a product: some bits, shifted left by {@code offset}.
 *
 * @param signed whether the top bit has a negative weight
 */
record Term(Signal bits, int offset, boolean signed) {
  static final Term ZERO = new Term(Signal.EMPTY, 0, false);

  /** The narrowest number that extends to a signal. */
  static Term of(Signal extended) {
    boolean signed = extended.signedWidth() < extended.unsignedWidth();
    return new Term(
        extended.slice(0, signed ? extended.signedWidth() : extended.unsignedWidth()), 0, signed);
  }

  int width() {
    return bits.width();
  }

  int end() {
    return offset + width();
  }

  boolean isZero() {
    return bits.isAll(Net.ZERO);
  }

  /** The part with weights from 2^{@code from} up to but not including 2^{@code to}. */
  Term between(int from, int to) {
    int low = Math.max(from, offset);
    int high = Math.min(to, end());
    return low >= high
        ? ZERO
        : new Term(bits.slice(low - offset, high - low), low, signed && high == end());
  }

  Term from(int weight) {
    return between(weight, end());
  }

  /** This number and the next part of the same one, if that is what the other is. */
  Optional<Term> joined(Term higher) {
    return signed || end() != higher.offset
        ? Optional.empty()
        : Optional.of(new Term(Signal.concat(bits, higher.bits), offset, higher.signed));
  }

  /** Whether this is a lone sign bit, so 0 or minus a power of two. */
  boolean isSign() {
    return signed && width() == 1;
  }

  Term at(int changed) {
    return new Term(bits, changed, signed);
  }

  /** The same bits with the top one negative, which changes no weight below {@link #end}. */
  Term asSigned() {
    return new Term(bits, offset, true);
  }

  Term withBits(Signal changed) {
    return new Term(changed, offset, signed);
  }

  /** Whether a port of a block takes this number. */
  boolean fits(DspKind kind, int portWidth) {
    return kind.takes(portWidth, width(), signed);
  }

  /** The input of a block for a number in the nets of the netlist being rewritten. */
  DspUse.Input input(Rewriter rewriter) {
    return DspUse.Input.of(rewriter.map(bits), signed);
  }

  Term map(IntUnaryOperator net) {
    return new Term(bits.map(net), offset, signed);
  }

  /** The number as a signal of a given width. */
  Signal extended(int width) {
    return Signal.concat(Signal.filled(offset, Net.ZERO), bits).resized(width, signed);
  }

  Interval values() {
    BigInteger count = BigInteger.ONE.shiftLeft(width());
    BigInteger least = signed ? count.shiftRight(1).negate() : BigInteger.ZERO;
    return new Interval(
        least.shiftLeft(offset), least.add(count).subtract(BigInteger.ONE).shiftLeft(offset));
  }

  /** How many shifted copies of the other factor a product by this one takes in logic. */
  int rows() {
    if (!bits.isKnown()) {
      return width();
    }
    // The digits of the non-adjacent form are where n and 3n differ, the lowest bit aside.
    BigInteger value = bits.toNumber(signed).abs();
    return value.multiply(BigInteger.valueOf(3)).xor(value).shiftRight(1).bitCount();
  }
}
