package weft.optimize.dsp;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.stream.IntStream;
import weft.netlist.Signal;

/**
 * A value at one point of its way through the source netlist.
 *
 * @param bits which bit of the value each net carries; a sign may be on several
 * @param before the nets of the earlier points
 */
record Tap(Int2IntMap bits, int width, IntList before) {
  static final int NONE = -1;

  /** A value that starts on some nets. */
  static Tap of(Signal nets) {
    return new Tap(new Int2IntLinkedOpenHashMap(), 0, IntList.of()).then(nets);
  }

  Tap then(Signal nets) {
    Int2IntMap next = new Int2IntLinkedOpenHashMap();
    for (int bit = 0; bit < nets.width(); bit++) {
      next.put(nets.get(bit), bit);
    }
    return then(next, nets.width());
  }

  Tap then(Int2IntMap next, int nextWidth) {
    IntList passed = new IntArrayList(before);
    passed.addAll(bits.keySet());
    return new Tap(next, nextWidth, passed);
  }

  /** The bits from one up, still with their own numbers. */
  Tap from(int lowest) {
    Int2IntMap upper = new Int2IntLinkedOpenHashMap(bits);
    upper.values().removeIf(bit -> bit < lowest);
    return new Tap(upper, width, before);
  }

  /** This value as the upper part of one whose low bits are those of another. */
  Tap above(Tap other, int lowBits) {
    Int2IntMap joined = new Int2IntLinkedOpenHashMap(other.bits);
    joined.values().removeIf(bit -> bit >= lowBits);
    bits.forEach((net, bit) -> joined.put((int) net, bit + lowBits));
    return new Tap(joined, width + lowBits, before);
  }

  /** The same value, with more nets counted among those on its way. */
  Tap hiding(IntSet more) {
    IntList passed = new IntArrayList(before);
    passed.addAll(more);
    return new Tap(bits, width, passed);
  }

  int bit(int net) {
    return bits.getOrDefault(net, NONE);
  }

  Signal nets() {
    return Signal.of(bits.keySet().toIntArray());
  }

  boolean is(Signal signal) {
    return signal.width() == width
        && IntStream.range(0, width).allMatch(i -> bit(signal.get(i)) == i);
  }

  boolean isApart(Signal signal) {
    return signal.all(net -> bit(net) == NONE);
  }
}
