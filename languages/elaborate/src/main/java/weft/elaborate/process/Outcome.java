package weft.elaborate.process;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * What one run of a process wrote to one variable.
 *
 * @param bits the positions written, ascending
 * @param assigned for each of them, the condition under which it was
 */
record Outcome(int[] bits, Signal values, Signal assigned) {
  static final Outcome NONE = new Outcome(new int[0], Signal.EMPTY, Signal.EMPTY);

  static Outcome of(Frame.Changes changes) {
    int[] bits = changes.bits.toIntArray();
    int[] order = new int[bits.length];
    Arrays.setAll(order, i -> i);
    IntArrays.mergeSort(order, 0, order.length, (a, b) -> Integer.compare(bits[a], bits[b]));
    Arrays.sort(bits);
    return new Outcome(
        bits,
        Signal.of(changes.values.toIntArray()).pick(order),
        Signal.of(changes.assigned.toIntArray()).pick(order));
  }

  /** The position of a bit in this outcome; negative if it was not written. */
  int indexOf(int bit) {
    return Arrays.binarySearch(bits, bit);
  }

  /** The positions in either of two ascending lists. */
  static int[] union(int[] a, int[] b) {
    return Arrays.equals(a, b)
        ? a
        : IntStream.concat(Arrays.stream(a), Arrays.stream(b)).sorted().distinct().toArray();
  }

  /** The values, each falling back on what its bit held before where it was not assigned. */
  Outcome holding(Storage storage, Builder builder) {
    Signal old = Signal.generate(bits.length, i -> storage.net(bits[i]));
    return new Outcome(bits, MemoryAccesses.overlay(builder, old, values, assigned), assigned);
  }

  /** These immediate writes, followed by the deferred ones. */
  Outcome overriddenBy(Outcome late, Builder builder) {
    int[] all = union(bits, late.bits);
    int[] value = new int[all.length];
    int[] condition = new int[all.length];
    for (int i = 0; i < all.length; i++) {
      int first = indexOf(all[i]);
      int second = late.indexOf(all[i]);
      value[i] = second >= 0 ? late.values.get(second) : values.get(first);
      condition[i] = second >= 0 ? late.assigned.get(second) : assigned.get(first);
      if (first >= 0 && second >= 0 && condition[i] != Net.ONE) {
        value[i] = builder.mux(condition[i], value[i], values.get(first));
        condition[i] = builder.or(condition[i], assigned.get(first));
      }
    }
    return new Outcome(all, Signal.of(value), Signal.of(condition));
  }
}
