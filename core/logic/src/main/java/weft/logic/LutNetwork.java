package weft.logic;

/**
 * The result of synthesis. Node 0 is false, node 1 is true, the inputs follow in order, and then
 * the LUTs in topological order. No LUT is unused or a buffer.
 */
public final class LutNetwork {
  public static final int FIRST_INPUT = 2;

  private final int firstLut;
  private final int[][] fanins;
  private final long[] truths;
  private final int[] tags;
  private final int[] outputs;
  private final int[] watched;

  /** The first three arrays have an entry for each LUT. */
  LutNetwork(
      int inputCount, int[][] fanins, long[] truths, int[] tags, int[] outputs, int[] watched) {
    this.firstLut = FIRST_INPUT + inputCount;
    this.fanins = fanins;
    this.truths = truths;
    this.tags = tags;
    this.outputs = outputs;
    this.watched = watched;
  }

  public int nodeCount() {
    return firstLut + lutCount();
  }

  public int lutCount() {
    return truths.length;
  }

  public int firstLut() {
    return firstLut;
  }

  /** The nodes that a LUT reads, all different. The caller must not change the array. */
  public int[] fanins(int node) {
    return fanins[node - firstLut];
  }

  /** Bit m is the value of a LUT when each fanin i carries bit i of m; higher bits are zero. */
  public long truth(int node) {
    return truths[node - firstLut];
  }

  /** The tag of the gate that a LUT stands for. */
  public int tag(int node) {
    return tags[node - firstLut];
  }

  /** The node that drives an output. */
  public int output(int index) {
    return outputs[index];
  }

  /** The node that computes exactly the function of a watched literal, or -1 if none is left. */
  public int watched(int index) {
    return watched[index];
  }
}
