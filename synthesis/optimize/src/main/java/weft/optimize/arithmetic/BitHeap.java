package weft.optimize.arithmetic;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.math.BigInteger;
import java.util.Arrays;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * Sums many numbers with full adders and one final adder. Each column adds its three earliest bits
 * first (Oklobdzija, Villeger and Liu, "A method for speed optimized partial product reduction",
 * 1996), with time counted in full adders.
 */
final class BitHeap {
  private final Builder builder;

  /** Each entry is a level in its high half and a net in its low half. */
  private final LongHeapPriorityQueue[] columns;

  private BigInteger constant = BigInteger.ZERO;

  BitHeap(Builder builder, int width) {
    this.builder = builder;
    columns = new LongHeapPriorityQueue[width];
    Arrays.setAll(columns, _ -> new LongHeapPriorityQueue());
  }

  /** Adds or subtracts a number as wide as the heap. A sign extension costs one bit, not many. */
  void add(Signal number, boolean negative) {
    int significant = number.signedWidth();
    for (int bit = 0; bit < significant; bit++) {
      boolean isSign = bit == significant - 1 && significant < number.width();
      addBit(bit, number.get(bit), negative != isSign);
    }
  }

  /** Subtracting a bit is adding its complement and -1. */
  private void addBit(int column, int net, boolean negative) {
    int added = negative ? builder.not(net) : net;
    int offset = (added == Net.ONE ? 1 : 0) - (negative ? 1 : 0);
    constant = constant.add(BigInteger.valueOf(offset).shiftLeft(column));
    if (!Net.isConstant(added)) {
      put(column, 0, added);
    }
  }

  private void put(int column, long level, int net) {
    if (column < columns.length) {
      columns[column].enqueue(level << Integer.SIZE | net);
    }
  }

  Signal sum() {
    int[] first = new int[columns.length];
    int[] second = new int[columns.length];
    for (int column = 0; column < columns.length; column++) {
      if (constant.testBit(column)) {
        put(column, 0, Net.ONE);
      }
      while (columns[column].size() > 2) {
        compress(column);
      }
      first[column] = take(column);
      second[column] = take(column);
    }
    return builder.sum(Signal.of(first), Signal.of(second));
  }

  /** A half adder serves where a full one would leave a single bit, to keep the carries early. */
  private void compress(int column) {
    boolean full = columns[column].size() > 3;
    int a = take(column);
    int b = full ? take(column) : Net.ZERO;
    long level = (columns[column].firstLong() >> Integer.SIZE) + 1;
    int c = take(column);
    int differ = builder.xor(a, b);
    put(column, level, builder.xor(differ, c));
    put(column + 1, level, builder.or(builder.and(a, b), builder.and(differ, c)));
  }

  private int take(int column) {
    return columns[column].isEmpty() ? Net.ZERO : (int) columns[column].dequeueLong();
  }
}
