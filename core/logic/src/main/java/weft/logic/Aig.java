package weft.logic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * An and-inverter graph that only grows. A literal is 2 * node + complement, node 0 is the
 * constant, and fanins precede their node. Equal gates are shared, and the two-level rules of
 * Brummayer and Biere ("Local two-level and-inverter graph minimization without blowup", 2006) that
 * add no node are applied as gates are made.
 */
public final class Aig {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  private static final int NO_FANIN = -1;

  /** Node n owns slots 2n and 2n + 1. An input holds NO_FANIN and its index. */
  private int[] fanins;

  private int[] tags;

  /** Open addressing over gates; zero marks a free slot. At most half full. */
  private int[] table;

  private final IntArrayList inputs = new IntArrayList();
  private final IntArrayList outputs = new IntArrayList();
  private int nodeCount;
  private int currentTag;

  public Aig() {
    this(64);
  }

  /** Makes an empty graph with room for about this many nodes. */
  public Aig(int expectedNodes) {
    int capacity = Integer.highestOneBit(Math.max(expectedNodes, 8)) * 2;
    fanins = new int[2 * capacity];
    tags = new int[capacity];
    table = new int[2 * capacity];
    append(NO_FANIN, NO_FANIN);
  }

  public static int not(int literal) {
    return literal ^ 1;
  }

  public static int node(int literal) {
    return literal >> 1;
  }

  public static boolean isComplemented(int literal) {
    return (literal & 1) != 0;
  }

  /** The uncomplemented literal of a node. */
  public static int literal(int node) {
    return node << 1;
  }

  /** Carries a literal into another graph, given there the literal of each node. */
  public static int translate(int[] literalOfNode, int literal) {
    return literalOfNode[literal >> 1] ^ (literal & 1);
  }

  /** Returns the literal of a new input. */
  public int addInput() {
    int literal = literal(append(NO_FANIN, inputs.size()));
    inputs.add(literal);
    return literal;
  }

  /** Returns the index of a new output. */
  public int addOutput(int literal) {
    outputs.add(literal);
    return outputs.size() - 1;
  }

  /** Sets the tag given to nodes created from now on. */
  public void setTag(int tag) {
    currentTag = tag;
  }

  public int and(int a, int b) {
    int existing = find(a, b);
    if (existing >= 0) {
      return existing;
    }
    int fresh = append(Math.min(a, b), Math.max(a, b));
    table[slot(fanin0(fresh), fanin1(fresh))] = fresh;
    return literal(fresh);
  }

  /** What {@link #and} would return if it needs no new node, and otherwise -1. */
  public int find(int a, int b) {
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    if (low == FALSE || low == not(high)) {
      return FALSE;
    }
    if (low == TRUE || low == high) {
      return high;
    }
    int existing = table[slot(low, high)];
    if (existing != 0) {
      return literal(existing);
    }
    return isAnd(node(high)) ? fold(low, high) : -1;
  }

  public int or(int a, int b) {
    return not(and(not(a), not(b)));
  }

  public int xor(int a, int b) {
    // Complements move to the result, so that all four polarities share three gates.
    int x = a & ~1;
    int y = b & ~1;
    return or(and(x, not(y)), and(not(x), y)) ^ ((a ^ b) & 1);
  }

  public int mux(int select, int ifTrue, int ifFalse) {
    if (ifTrue == ifFalse) {
      return ifTrue;
    }
    if (ifTrue == not(ifFalse)) {
      return xor(select, ifFalse);
    }
    if (ifTrue == TRUE || ifTrue == select) {
      return or(select, ifFalse);
    }
    if (ifFalse == TRUE || ifFalse == not(select)) {
      return or(not(select), ifTrue);
    }
    return or(and(select, ifTrue), and(not(select), ifFalse));
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int inputCount() {
    return inputs.size();
  }

  public int outputCount() {
    return outputs.size();
  }

  public boolean isInput(int node) {
    return node != 0 && fanins[2 * node] == NO_FANIN;
  }

  public boolean isAnd(int node) {
    return fanins[2 * node] != NO_FANIN;
  }

  public int inputIndex(int node) {
    return fanins[2 * node + 1];
  }

  /** The literal of an input. */
  public int input(int index) {
    return inputs.getInt(index);
  }

  /** The literal that drives an output. */
  public int output(int index) {
    return outputs.getInt(index);
  }

  /** The lower of a gate's two fanin literals. */
  public int fanin0(int node) {
    return fanins[2 * node];
  }

  public int fanin1(int node) {
    return fanins[2 * node + 1];
  }

  public int tag(int node) {
    return tags[node];
  }

  /**
   * If a node is {@code !(s & t) & !(!s & e)}, the complement of a multiplexer, returns {@code s};
   * otherwise -1. {@link #otherFanin} gives {@code t} from fanin 0 and {@code e} from fanin 1.
   */
  public int muxSelect(int node) {
    int left = fanin0(node);
    int right = fanin1(node);
    if (!isAnd(node) || !isComplemented(left & right) || !isAnd(node(left))) {
      return -1;
    }
    if (hasFanin(right, not(fanin0(node(left))))) {
      return fanin0(node(left));
    }
    return hasFanin(right, not(fanin1(node(left)))) ? fanin1(node(left)) : -1;
  }

  /** Whether a node is the XOR of the two fanins of its first fanin. */
  public boolean isXor(int node) {
    int select = muxSelect(node);
    return select >= 0
        && otherFanin(node(fanin0(node)), select)
            == not(otherFanin(node(fanin1(node)), not(select)));
  }

  /** The fanin of a gate that is not the given one. */
  public int otherFanin(int node, int fanin) {
    return fanin0(node) ^ fanin1(node) ^ fanin;
  }

  private boolean hasFanin(int gate, int literal) {
    int node = node(gate);
    return isAnd(node) && (fanin0(node) == literal || fanin1(node) == literal);
  }

  /** The conjunction as an existing literal, judged by the fanins of the later gate, or -1. */
  private int fold(int low, int high) {
    if (hasFanin(high, not(low))) {
      return isComplemented(high) ? low : FALSE;
    }
    if (!isComplemented(high) && hasFanin(high, low)) {
      return high;
    }
    int first = fanin0(node(high));
    int second = fanin1(node(high));
    if (!hasFanin(low, not(first)) && !hasFanin(low, not(second))) {
      return -1;
    }
    if (!isComplemented(low)) {
      return isComplemented(high) ? low : FALSE;
    }
    if (!isComplemented(high)) {
      return high;
    }
    if (hasFanin(low, first)) {
      return not(first);
    }
    return hasFanin(low, second) ? not(second) : -1;
  }

  private int slot(int low, int high) {
    int mask = table.length - 1;
    int slot = (int) ((((long) low << 32 | high) * 0x9E3779B97F4A7C15L) >>> 33) & mask;
    while (table[slot] != 0 && (fanin0(table[slot]) != low || fanin1(table[slot]) != high)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int append(int first, int second) {
    if (nodeCount == tags.length) {
      grow();
    }
    fanins[2 * nodeCount] = first;
    fanins[2 * nodeCount + 1] = second;
    tags[nodeCount] = currentTag;
    return nodeCount++;
  }

  private void grow() {
    fanins = Arrays.copyOf(fanins, 2 * fanins.length);
    tags = Arrays.copyOf(tags, 2 * tags.length);
    table = new int[2 * table.length];
    for (int node = 1; node < nodeCount; node++) {
      if (isAnd(node)) {
        table[slot(fanin0(node), fanin1(node))] = node;
      }
    }
  }
}
