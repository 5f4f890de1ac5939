package weft.prove.logic;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import weft.logic.Aig;

/**
 * Each XOR gate as the set of other nodes that it sums. Networks with equal sets are equal, which
 * SAT takes exponential time to see when they are bracketed differently.
 */
final class Parities {
  private static final int MOST_TERMS = 1024;

  /** The terms of a node in ascending order; the constant node among them stands for 1. */
  private final Int2ObjectMap<IntList> termsOfNodes = new Int2ObjectOpenHashMap<>();

  private final Map<IntList, Integer> literalsByTerms = new HashMap<>();

  /** The literal of the XOR of two literals: an earlier one if there is any, else a new one. */
  int xor(int a, int b, IntBinaryOperator make) {
    IntList terms = difference(terms(a), terms(b));
    int phase = !terms.isEmpty() && terms.getInt(0) == 0 ? 1 : 0;
    IntList plain = phase == 0 ? terms : difference(terms, IntList.of(0));
    if (plain.size() < 2) {
      return (plain.isEmpty() ? Aig.FALSE : Aig.literal(plain.getInt(0))) ^ phase;
    }
    Integer known = literalsByTerms.get(plain);
    if (known != null) {
      return known ^ phase;
    }
    int made = make.applyAsInt(a, b);
    int node = Aig.node(made);
    literalsByTerms.put(plain, made ^ phase);
    // A node that sweeping has merged with an earlier one may be a term of others already.
    if (plain.size() <= MOST_TERMS
        && node > Math.max(Aig.node(a), Aig.node(b))
        && !termsOfNodes.containsKey(node)) {
      termsOfNodes.put(node, Aig.isComplemented(made) ? difference(terms, IntList.of(0)) : terms);
    }
    return made;
  }

  private IntList terms(int literal) {
    int node = Aig.node(literal);
    IntList terms = node == 0 ? IntList.of() : termsOfNodes.getOrDefault(node, IntList.of(node));
    return Aig.isComplemented(literal) ? difference(terms, IntList.of(0)) : terms;
  }

  private static IntList difference(IntList a, IntList b) {
    IntList result = new IntArrayList(a.size() + b.size());
    int i = 0;
    int j = 0;
    while (i < a.size() || j < b.size()) {
      int left = i < a.size() ? a.getInt(i) : Integer.MAX_VALUE;
      int right = j < b.size() ? b.getInt(j) : Integer.MAX_VALUE;
      if (left != right) {
        result.add(Math.min(left, right));
      }
      i += left <= right ? 1 : 0;
      j += right <= left ? 1 : 0;
    }
    return result;
  }
}
