package weft.prove.algebra;

import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import weft.logic.Aig;

/** A polynomial modulo a power of two, over nodes that are 0 or 1 and so their own squares. */
final class Polynomial {
  private final BigInteger mask;

  /** The terms by their latest node, the constant under node 0. Factors are in ascending order. */
  private final Int2ObjectSortedMap<Map<IntList, BigInteger>> terms = new Int2ObjectRBTreeMap<>();

  private long steps;

  Polynomial(int bits) {
    mask = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
  }

  /** Adds a multiple of the product of some nodes and some literals. */
  void add(BigInteger coefficient, IntList nodes, int... literals) {
    if (!vanishes(coefficient)) {
      add(coefficient, nodes, literals, 0);
    }
  }

  private void add(BigInteger coefficient, IntList nodes, int[] literals, int next) {
    if (next == literals.length) {
      addTerm(coefficient, nodes);
      return;
    }
    boolean isComplemented = Aig.isComplemented(literals[next]);
    if (isComplemented) {
      add(coefficient, nodes, literals, next + 1);
    }
    int node = Aig.node(literals[next]);
    if (node != 0) {
      add(
          isComplemented ? coefficient.negate() : coefficient,
          with(nodes, node),
          literals,
          next + 1);
    }
  }

  private static IntList with(IntList nodes, int node) {
    int place = 0;
    while (place < nodes.size() && nodes.getInt(place) < node) {
      place++;
    }
    if (place < nodes.size() && nodes.getInt(place) == node) {
      return nodes;
    }
    IntList more = new IntArrayList(nodes.size() + 1);
    more.addAll(nodes);
    more.add(place, node);
    return more;
  }

  private void addTerm(BigInteger coefficient, IntList nodes) {
    steps += 1 + nodes.size();
    int latest = nodes.isEmpty() ? 0 : nodes.getInt(nodes.size() - 1);
    Map<IntList, BigInteger> group = terms.computeIfAbsent(latest, _ -> new HashMap<>());
    BigInteger sum = group.getOrDefault(nodes, BigInteger.ZERO).add(coefficient).and(mask);
    if (sum.signum() != 0) {
      group.put(nodes, sum);
    } else if (group.remove(nodes) != null && group.isEmpty()) {
      terms.remove(latest);
    }
  }

  boolean vanishes(BigInteger coefficient) {
    return coefficient.signum() == 0 || coefficient.getLowestSetBit() >= mask.bitLength();
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  int latestNode() {
    return terms.lastIntKey();
  }

  /** Whether a node is the latest of any term. */
  boolean leads(int node) {
    return terms.containsKey(node);
  }

  /** Takes out the terms with the latest node. */
  Map<IntList, BigInteger> removeLatest() {
    return terms.remove(latestNode());
  }

  /** The work done so far. */
  long steps() {
    return steps;
  }
}
