package weft.elaborate.process;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * The {@code width} bits of a container from bit {@code offset + stride * index} up. Bits outside
 * the container read X and are not written.
 *
 * @param index empty if the position is constant
 */
public record Selection(Signal index, boolean signed, long stride, long offset, int width) {
  /** No container reaches this far, and sums of such offsets do not overflow. */
  private static final long FAR = 1L << 40;

  private static final int WIDEST_NUMBER = 33;

  public static Selection fixed(long offset, int width) {
    return new Selection(Signal.EMPTY, false, 0, Math.clamp(offset, -FAR, FAR), width);
  }

  /** The selection for an index, which may turn out to be constant. */
  public static Selection at(Signal index, boolean signed, long stride, long offset, int width) {
    boolean mayBeNegative = signed && index.top() != Net.ZERO;
    Signal trimmed = index.slice(0, mayBeNegative ? index.signedWidth() : index.unsignedWidth());
    if (!index.isConstant() && stride != 0) {
      return new Selection(trimmed.unknownAsZero(), mayBeNegative, stride, offset, width);
    }
    if (stride != 0 && (!index.isKnown() || trimmed.width() > WIDEST_NUMBER)) {
      return fixed(FAR, width);
    }
    long value = 0;
    for (int bit = 0; bit < Math.min(trimmed.width(), WIDEST_NUMBER); bit++) {
      value |= (long) trimmed.get(bit) << bit;
    }
    return fixed(
        offset + stride * (mayBeNegative ? value - (1L << trimmed.width()) : value), width);
  }

  public boolean isFixed() {
    return index.isEmpty();
  }

  /** Whether this is constant and wholly within a container. */
  public boolean isFixedWithin(int containerWidth) {
    return isFixed() && offset >= 0 && offset + width <= containerWidth;
  }

  /** The same bits, with the constant zeros at the low end of the index moved into the stride. */
  Selection withoutLowZeros() {
    int zeros = Math.min(index.trailingZeros(), Integer.SIZE);
    return new Selection(index.from(zeros), signed, stride << zeros, offset, width);
  }

  /** The lowest index that selects some bit of a container. */
  public long lowestIndex(int containerWidth) {
    long edge = stride > 0 ? 1L - width : containerWidth - 1L;
    long smallest = signed ? -(1L << Math.min(index.width() - 1, WIDEST_NUMBER)) : 0;
    return Math.max(smallest, Math.ceilDiv(edge - offset, stride));
  }

  /** The highest index that selects some bit of a container. */
  public long highestIndex(int containerWidth) {
    long edge = stride > 0 ? containerWidth - 1L : 1L - width;
    long largest = (1L << Math.min(index.width() - (signed ? 1 : 0), WIDEST_NUMBER)) - 1;
    return Math.min(largest, Math.floorDiv(edge - offset, stride));
  }

  /** Whether neighbouring indices select some of the same bits, so that a shifter is smallest. */
  boolean overlaps() {
    return Math.abs(stride) < width && Long.bitCount(Math.abs(stride)) == 1;
  }

  Signal read(Builder builder, Signal container) {
    if (isFixed()) {
      return window(container, offset, width, Net.X);
    }
    Selection tight = withoutLowZeros();
    long low = tight.lowestIndex(container.width());
    long high = tight.highestIndex(container.width());
    if (low > high) {
      return Signal.filled(width, Net.X);
    }
    return tight.overlaps()
        ? tight.readByShifting(builder, container, low, high)
        : tight.readByIndexing(builder, container, low, high);
  }

  /**
   * Other indices are don't-cares, so the low bits of the index tell the choices apart wherever
   * their range starts, and nothing needs subtracting.
   */
  private Signal readByIndexing(Builder builder, Signal container, long low, long high) {
    int bits = Signal.bitsToNumber((int) (high - low + 1));
    int mask = (1 << bits) - 1;
    int size = (low & mask) <= (high & mask) ? (int) (high & mask) + 1 : mask + 1;
    List<Signal> choices = new ArrayList<>(Collections.nCopies(size, Signal.filled(width, Net.X)));
    for (long value = low; value <= high; value++) {
      choices.set((int) (value & mask), window(container, offset + stride * value, width, Net.X));
    }
    return builder.add(new Cell.Index(index.resized(bits, signed), choices));
  }

  private Signal readByShifting(Builder builder, Signal container, long low, long high) {
    Reach reach = reach(builder, low, high);
    Signal reachable = window(container, reach.start(), reach.width(), Net.X);
    Signal shifted = builder.add(new Cell.Shift(stride < 0, reachable, reach.amount(), Net.X));
    return stride > 0 ? shifted.slice(0, width) : shifted.from(reach.width() - width);
  }

  /**
   * The stretch of a container that some indices select from.
   *
   * @param amount how far the selection is from the end of it where the lowest index selects
   * @param inRange whether the index is one of those for which the amount is right
   */
  record Reach(long start, int width, Signal amount, int inRange) {}

  Reach reach(Builder builder, long low, long high) {
    // A reach that starts at index 0 needs no subtraction, if that is not far away.
    long first = low > 0 && low <= high - low + width ? 0 : low;
    int bits = Signal.bitsToNumber((int) (high - first + 1));
    int wide = Math.max(index.width(), WIDEST_NUMBER) + 2;
    Signal steps = builder.difference(index.resized(wide, signed), Signal.constant(wide, first));
    Signal zeros = Signal.filled(Long.numberOfTrailingZeros(stride), Net.ZERO);
    long start = offset + stride * (stride > 0 ? first : high);
    return new Reach(
        start,
        (int) (Math.abs(stride) * (high - first) + width),
        Signal.concat(zeros, steps.slice(0, bits)),
        builder.not(builder.any(steps.from(bits))));
  }

  /** A value placed where this selection puts it within a reach, with {@code fill} elsewhere. */
  Signal spread(Builder builder, Reach reach, Signal value, int fill) {
    Signal home = window(value, stride > 0 ? 0 : width - reach.width(), reach.width(), fill);
    return builder.add(new Cell.Shift(stride > 0, home, reach.amount(), fill));
  }

  /** Whether the index has a value. */
  int selects(Builder builder, long value) {
    return builder.equal(index, Signal.constant(index.width(), value));
  }

  private static Signal window(Signal container, long from, int length, int outside) {
    if (from >= 0 && from + length <= container.width()) {
      return container.slice((int) from, length);
    }
    return Signal.generate(
        length,
        bit ->
            from + bit >= 0 && from + bit < container.width()
                ? container.get((int) (from + bit))
                : outside);
  }
}
