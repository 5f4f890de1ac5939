package weft.logic.graph;

import java.util.Arrays;
import weft.logic.Aig;
import weft.logic.Fabric;
import weft.logic.truth.Truth;

/**
 * Logic as look-up tables. Fanins are nodes, never complemented; outputs may be. {@link #add} keeps
 * LUTs distinct and minimal; after {@link #set} that holds again only in a {@link #tidy} copy.
 */
public final class Luts extends Network {
  private static final int STRIDE = Truth.MAX_VARIABLES;

  private int[] fanins;
  private byte[] sizes;
  private long[] truths;
  private int[] tags;

  /** As last measured. Copies keep them, so that a piece is timed as it is within the whole. */
  private int[] loadDelays;

  private int[] widthDelays;

  /** Open addressing over the LUTs made by {@link #add}; zero marks a free slot. */
  private int[] table;

  private final int[] sorted = new int[STRIDE];
  private int nodeCount;

  /** Makes a network with inputs only. */
  public Luts(Boundary boundary, int watchedCount) {
    super(boundary, watchedCount);
    nodeCount = firstGate();
    int capacity = 4 * Integer.highestOneBit(nodeCount);
    fanins = new int[STRIDE * capacity];
    sizes = new byte[capacity];
    truths = new long[capacity];
    tags = new int[capacity];
    loadDelays = new int[capacity];
    widthDelays = new int[capacity];
    table = new int[2 * capacity];
  }

  /** Returns a literal for a function of literals, which may repeat or be constant. */
  public int add(int[] literals, int count, long function, int tag) {
    long truth = sortFanins(literals, count, function);
    truth = Truth.compact(truth, sorted, count);
    int size = Integer.bitCount(Truth.support(truth));
    int complement = (int) truth & 1;
    if (size <= 1) {
      return (size == 0 ? Aig.FALSE : Aig.literal(sorted[0])) ^ complement;
    }
    truth = Truth.withPolarityOf(truth, complement);
    int node = table[slot(sorted, 0, size, truth)];
    if (node == 0) {
      node = newNode(tag);
      set(node, sorted, size, truth);
      table[slot(sorted, 0, size, truth)] = node;
    }
    return Aig.literal(node) ^ complement;
  }

  private int newNode(int tag) {
    if (nodeCount == tags.length) {
      grow();
    }
    tags[nodeCount] = tag;
    return nodeCount++;
  }

  /** Redefines a LUT as a function of nodes. */
  public void set(int node, int[] faninNodes, int count, long truth) {
    System.arraycopy(faninNodes, 0, fanins, STRIDE * node, count);
    sizes[node] = (byte) count;
    truths[node] = truth;
  }

  /** A copy without unused, repeated or trivial LUTs, in which fanins precede their LUT. */
  public Luts tidy() {
    return tidy(newMap());
  }

  /** Also fills in a {@link #newMap} with what each node becomes. */
  public Luts tidy(int[] literals) {
    Luts copy = copyLive(literals);
    if (copy.liveLutCount() == copy.lutCount()) {
      return copy;
    }
    int[] again = copy.newMap();
    Luts result = copy.tidy(again);
    Arrays.setAll(literals, node -> follow(again, literals[node]));
    return result;
  }

  private Luts copyLive(int[] literals) {
    Luts copy = new Luts(boundary(), watched().length);
    for (int node : sort()) {
      if (node >= firstGate()) {
        literals[node] = copy.copyLut(this, node, literals);
      }
    }
    copy.connect(outputs(), watched(), literals);
    return copy;
  }

  /** Adds a LUT of another network, whose fanins have their literals here. */
  public int copyLut(Luts source, int node, int[] literals) {
    int[] mapped = new int[source.faninCount(node)];
    for (int i = 0; i < mapped.length; i++) {
      int fanin = source.faninNode(node, i);
      mapped[i] = literals[fanin];
      loadDelays[Aig.node(mapped[i])] = source.loadDelay(fanin);
    }
    int fresh = nodeCount;
    int literal = add(mapped, mapped.length, source.truth(node), source.tag(node));
    if (Aig.node(literal) == fresh) {
      widthDelays[fresh] = source.widthDelay(node);
    }
    return literal;
  }

  /** Sets the delays of a tidy network from its fanouts and widths, and returns it. */
  public Luts measured(Fabric fabric) {
    int[] readers = new int[nodeCount];
    for (int node = firstGate(); node < nodeCount; node++) {
      widthDelays[node] = fabric.widthDelay(sizes[node]);
      for (int i = 0; i < sizes[node]; i++) {
        readers[faninNode(node, i)] += fabric.luts(sizes[node]);
      }
    }
    for (int node = 0; node < nodeCount; node++) {
      loadDelays[node] = fabric.loadDelay(readers[node]);
    }
    return this;
  }

  /** The LUTs of a device that a tidy network takes. */
  public int area(Fabric fabric) {
    int area = 0;
    for (int node = firstGate(); node < nodeCount; node++) {
      area += fabric.luts(sizes[node]);
    }
    return area;
  }

  @Override
  public int loadDelay(int node) {
    return loadDelays[node];
  }

  @Override
  public int widthDelay(int node) {
    return widthDelays[node];
  }

  /**
   * Adds all LUTs of a tidy network, given the literals here of its inputs, and fills in theirs.
   */
  public void append(Luts source, int[] literals) {
    for (int node = source.firstGate(); node < source.nodeCount; node++) {
      literals[node] = copyLut(source, node, literals);
    }
  }

  private int liveLutCount() {
    int count = 0;
    for (int node : sort()) {
      count += node >= firstGate() ? 1 : 0;
    }
    return count;
  }

  public int lutCount() {
    return nodeCount - firstGate();
  }

  @Override
  public int nodeCount() {
    return nodeCount;
  }

  @Override
  public int faninCount(int node) {
    return sizes[node];
  }

  @Override
  public int faninNode(int node, int index) {
    return fanins[STRIDE * node + index];
  }

  public long truth(int node) {
    return truths[node];
  }

  public int tag(int node) {
    return tags[node];
  }

  /**
   * Puts the literals' nodes in rising order; the function returned ignores constants and twins.
   */
  private long sortFanins(int[] literals, int count, long function) {
    long truth = function;
    for (int i = 0; i < count; i++) {
      int node = Aig.node(literals[i]);
      truth = Aig.isComplemented(literals[i]) ? Truth.flip(truth, i) : truth;
      truth = node == 0 ? Truth.cofactor0(truth, i) : truth;
      int place = i;
      for (; place > 0 && sorted[place - 1] >= node; place--) {
        if (sorted[place - 1] == node) {
          long twin = Truth.variable(place - 1);
          truth = (twin & Truth.cofactor1(truth, place)) | (~twin & Truth.cofactor0(truth, place));
        }
        truth = Truth.swap(truth, place - 1, place);
        sorted[place] = sorted[place - 1];
      }
      sorted[place] = node;
    }
    return truth;
  }

  private int slot(int[] nodes, int from, int size, long truth) {
    long hash = truth;
    for (int i = 0; i < size; i++) {
      hash = (hash + nodes[from + i]) * 0x9E3779B97F4A7C15L;
    }
    int mask = table.length - 1;
    for (int slot = (int) (hash >>> 33) & mask; ; slot = (slot + 1) & mask) {
      int node = table[slot];
      int start = STRIDE * node;
      if (node == 0
          || (truths[node] == truth
              && Arrays.equals(fanins, start, start + sizes[node], nodes, from, from + size))) {
        return slot;
      }
    }
  }

  private void grow() {
    int capacity = 2 * tags.length;
    fanins = Arrays.copyOf(fanins, STRIDE * capacity);
    sizes = Arrays.copyOf(sizes, capacity);
    truths = Arrays.copyOf(truths, capacity);
    tags = Arrays.copyOf(tags, capacity);
    loadDelays = Arrays.copyOf(loadDelays, capacity);
    widthDelays = Arrays.copyOf(widthDelays, capacity);
    table = new int[2 * capacity];
    for (int node = firstGate(); node < nodeCount; node++) {
      table[slot(fanins, STRIDE * node, sizes[node], truths[node])] = node;
    }
  }
}
