package weft.logic.sweep;

import java.util.Arrays;
import java.util.SplittableRandom;
import weft.logic.Aig;
import weft.logic.graph.Gates;

/**
 * Sorts nodes into classes that no simulated pattern has told apart, up to complement. A class is
 * led by its first node in a given order; the constant precedes all.
 */
final class Signatures {
  private static final int RANDOM_WORDS = 16;

  private final Aig aig;
  private final int firstGate;
  private final SplittableRandom random = new SplittableRandom(1);
  private final long[] values;
  private final long[] hashes;

  /** All ones for the nodes that were true in the very first pattern. */
  private final long[] phases;

  private final int[] leaders;

  /** The nodes that still share a class with another, in order. */
  private final int[] candidates;

  private int candidateCount;
  private final int[] order;

  Signatures(Gates gates, int[] order) {
    this.aig = gates.aig();
    this.order = order;
    firstGate = gates.firstGate();
    values = new long[gates.nodeCount()];
    hashes = new long[values.length];
    phases = new long[values.length];
    leaders = new int[values.length];
    candidates = new int[order.length + 1];
    System.arraycopy(order, 0, candidates, 1, order.length);
    candidateCount = candidates.length;
    for (int word = 0; word < RANDOM_WORDS; word++) {
      randomize(word);
      simulate(word == 0);
    }
    classify();
  }

  /** The literal of the leader that a node may equal; the node's own if it leads. */
  int leader(int node) {
    return Aig.literal(leaders[node]) ^ (int) ((phases[node] ^ phases[leaders[node]]) & 1);
  }

  /** The patterns by node, in which those of the inputs may be set before {@link #refine}. */
  long[] inputValues() {
    return values;
  }

  /** Simulates the patterns now on the inputs, and splits the classes by them. */
  void refine() {
    simulate(false);
    classify();
  }

  /** Wide ANDs and ORs only switch under inputs that are mostly ones or mostly zeros. */
  void randomize(int word) {
    for (int node = 1; node < firstGate; node++) {
      long bits = random.nextLong();
      if (word % 2 == 1) {
        long rare = bits & random.nextLong() & random.nextLong();
        bits = rare ^ (word % 4 == 1 ? 0xFFFFFFFF00000000L : -(random.nextLong() & 1));
      }
      values[node] = bits;
    }
  }

  private void simulate(boolean isFirst) {
    for (int node : order) {
      if (node >= firstGate) {
        values[node] = value(aig.fanin0(node)) & value(aig.fanin1(node));
      }
      if (isFirst) {
        phases[node] = -(values[node] & 1);
      }
      long hash = (hashes[node] + (values[node] ^ phases[node])) * 0x9E3779B97F4A7C15L;
      hashes[node] = hash ^ hash >>> 29;
    }
  }

  private long value(int literal) {
    return values[Aig.node(literal)] ^ -(long) (literal & 1);
  }

  private void classify() {
    int[] table = new int[4 * Integer.highestOneBit(candidateCount + 1)];
    Arrays.fill(table, -1);
    boolean[] shared = new boolean[table.length];
    int[] slots = new int[candidateCount];
    for (int i = 0; i < candidateCount; i++) {
      int node = candidates[i];
      int slot = (int) hashes[node] & (table.length - 1);
      while (table[slot] >= 0 && hashes[table[slot]] != hashes[node]) {
        slot = (slot + 1) & (table.length - 1);
      }
      shared[slot] = table[slot] >= 0;
      table[slot] = shared[slot] ? table[slot] : node;
      leaders[node] = table[slot];
      slots[i] = slot;
    }
    int kept = 0;
    for (int i = 0; i < candidateCount; i++) {
      if (shared[slots[i]]) {
        candidates[kept++] = candidates[i];
      }
    }
    candidateCount = kept;
  }
}
