package weft.lint.clocks;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Numbers the sets of domains that occur, so that a set is an {@code int} and a union a look-up.
 */
final class DomainSets {
  static final int EMPTY = 0;

  private final List<BitSet> sets = new ArrayList<>();
  private final Map<BitSet, Integer> numbers = new HashMap<>();
  private final Long2IntOpenHashMap unions = new Long2IntOpenHashMap();
  private final Long2IntOpenHashMap differences = new Long2IntOpenHashMap();

  DomainSets() {
    of(new BitSet());
  }

  /** Takes the set over: the caller must not change it afterwards. */
  int of(BitSet members) {
    Integer known = numbers.putIfAbsent(members, sets.size());
    if (known != null) {
      return known;
    }
    sets.add(members);
    return sets.size() - 1;
  }

  int single(int member) {
    BitSet members = new BitSet();
    members.set(member);
    return of(members);
  }

  IntStream members(int set) {
    return sets.get(set).stream();
  }

  boolean contains(int set, int member) {
    return sets.get(set).get(member);
  }

  int union(int a, int b) {
    if (a == b || b == EMPTY) {
      return a;
    }
    return a == EMPTY ? b : combine(a, b, unions, BitSet::or);
  }

  int minus(int a, int b) {
    if (a == EMPTY || b == EMPTY) {
      return a;
    }
    return a == b ? EMPTY : combine(a, b, differences, BitSet::andNot);
  }

  int intersection(int a, int b) {
    return minus(a, minus(a, b));
  }

  private int combine(
      int a, int b, Long2IntOpenHashMap results, BiConsumer<BitSet, BitSet> operation) {
    long key = (long) a << Integer.SIZE | b;
    int result = results.getOrDefault(key, -1);
    if (result < 0) {
      BitSet members = (BitSet) sets.get(a).clone();
      operation.accept(members, sets.get(b));
      result = of(members);
      results.put(key, result);
    }
    return result;
  }
}
