package weft.logic.rewrite;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import weft.logic.Aig;
import weft.logic.graph.Gates;

/**
 * Divides gates into the largest trees of ANDs, or of XORs, whose inner nodes nothing else reads.
 */
final class Trees {
  /** Wider trees are taken in parts, because packing one takes quadratic time. */
  private static final int MAX_OPERANDS = 200;

  private final Aig aig;
  private final int[] fanouts;
  private final boolean[] inner;
  private final int[][] operands;

  Trees(Gates gates, int[] order, int[] fanouts) {
    this.aig = gates.aig();
    this.fanouts = fanouts;
    inner = new boolean[gates.nodeCount()];
    operands = new int[inner.length][];
    for (int position = order.length - 1; position >= 0; position--) {
      int node = order[position];
      if (aig.isAnd(node) && !inner[node]) {
        operands[node] = isXor(node) ? collectXor(node) : collectAnd(node);
      }
    }
  }

  boolean isRoot(int gate) {
    return !inner[gate];
  }

  /** The literals that a root is the AND of, or the XOR if {@link #isXor}. */
  int[] operands(int root) {
    return operands[root];
  }

  /** Whether a gate is an XOR whose inner gates nothing else reads. */
  boolean isXor(int gate) {
    return aig.isXor(gate)
        && fanouts[Aig.node(aig.fanin0(gate))] == 1
        && fanouts[Aig.node(aig.fanin1(gate))] == 1;
  }

  private int[] collectAnd(int root) {
    IntArrayList found = IntArrayList.of(aig.fanin0(root), aig.fanin1(root));
    int next = 0;
    while (next < found.size() && found.size() < MAX_OPERANDS) {
      int node = Aig.node(found.getInt(next));
      if (!Aig.isComplemented(found.getInt(next))
          && aig.isAnd(node)
          && fanouts[node] == 1
          && !isXor(node)) {
        inner[node] = true;
        found.set(next, aig.fanin0(node));
        found.add(aig.fanin1(node));
      } else {
        next++;
      }
    }
    return found.toIntArray();
  }

  private int[] collectXor(int root) {
    IntArrayList found = IntArrayList.of(Aig.literal(root));
    int next = 0;
    while (next < found.size() && found.size() < MAX_OPERANDS) {
      int literal = found.getInt(next);
      int node = Aig.node(literal);
      if (node == root || (fanouts[node] == 2 && isXor(node))) {
        int left = Aig.node(aig.fanin0(node));
        inner[node] = node != root;
        inner[left] = true;
        inner[Aig.node(aig.fanin1(node))] = true;
        found.set(next, aig.fanin0(left) ^ (literal & 1));
        found.add(aig.fanin1(left));
      } else {
        next++;
      }
    }
    return found.toIntArray();
  }
}
