package weft.logic.cut;

import static weft.logic.LogicTiming.NEVER;

import java.util.Arrays;
import weft.logic.Aig;
import weft.logic.Fabric;
import weft.logic.graph.Boundary;
import weft.logic.truth.Truth;

/**
 * The priority cuts of each node, with their functions (Mishchenko et al., "Combinational and
 * sequential mapping with priority cuts", 2007).
 *
 * <p>A node keeps its cheapest cuts by area flow and always its fastest. Leaves that a function
 * ignores are dropped. A node's cuts are numbered consecutively after its trivial cut, and its cuts
 * must be made in one go: {@link #open}, {@link #merge} for each of its gates, {@link #close}.
 */
public final class Cuts {
  /** The cost of a LUT; each of its inputs adds one, so that equal areas prefer fewer wires. */
  public static final int LUT_COST = 32;

  private final int width;
  private final int limit;

  /** These three are by the size of a cut. */
  private final int[] lutCounts;

  private final int[] costs;
  private final int[] delays;
  private int[] loadDelays;
  private int[] firsts;
  private int[] ends;

  private int[] fastest;

  private double[] flows;

  private int[] leaves;
  private byte[] sizes;
  private long[] truths;
  private long[] signatures;
  private int first;
  private int end;

  /** For the cuts of the open node, counted from {@link #first}. */
  private final double[] openFlows;

  private final int[] openArrivals;
  private int worst;
  private int quickest;

  private final int[] merged = new int[Truth.MAX_VARIABLES];
  private int leftPositions;
  private int rightPositions;

  /** Makes room for cuts as wide as the widest function of a fabric. */
  public Cuts(int nodeCount, int limit, Fabric fabric) {
    this.width = fabric.widest();
    this.limit = limit;
    lutCounts = new int[width + 1];
    costs = new int[width + 1];
    delays = new int[width + 1];
    for (int size = 2; size <= width; size++) {
      lutCounts[size] = fabric.luts(size);
      costs[size] = lutCounts[size] * LUT_COST + size;
      delays[size] = fabric.levelDelay() + fabric.widthDelay(size);
    }
    loadDelays = new int[nodeCount];
    firsts = new int[nodeCount];
    ends = new int[nodeCount];
    fastest = new int[nodeCount];
    flows = new double[nodeCount];
    int capacity = nodeCount * Math.min(limit, 6) + limit + 2;
    leaves = new int[capacity * width];
    sizes = new byte[capacity];
    truths = new long[capacity];
    signatures = new long[capacity];
    openFlows = new double[limit + 1];
    openArrivals = new int[limit + 1];
    Arrays.fill(fastest, NEVER);
    ends[0] = 1;
    firsts[0] = 1;
    end = 1;
  }

  /** The earliest arrival of each node. */
  public int[] fastest() {
    return fastest;
  }

  /** The share of each node's area that one reader bears. */
  public double[] flows() {
    return flows;
  }

  /** A node's first cut that is not the trivial one. */
  public int first(int node) {
    return firsts[node];
  }

  public int end(int node) {
    return ends[node];
  }

  public int size(int cut) {
    return sizes[cut];
  }

  public int leaf(int cut, int index) {
    return leaves[cut * width + index];
  }

  public long truth(int cut) {
    return truths[cut];
  }

  /** A constant or a copy of one leaf needs no LUT. */
  public int cost(int cut) {
    return costs[sizes[cut]];
  }

  public int lutCount(int cut) {
    return lutCounts[sizes[cut]];
  }

  public int delay(int cut) {
    return delays[sizes[cut]];
  }

  /** How much later than over a typical wire a node reaches the LUTs that read it. */
  public int loadDelay(int node) {
    return loadDelays[node];
  }

  /** Must come before the cuts of a node's readers are made, or {@link #retime}d. */
  public void setLoadDelay(int node, int delay) {
    loadDelays[node] = delay;
  }

  public int arrival(int cut, int[] arrivals) {
    int latest = NEVER;
    for (int i = cut * width, stop = i + sizes[cut]; i < stop; i++) {
      latest = Math.max(latest, arrivals[leaves[i]] + loadDelays[leaves[i]]);
    }
    return latest < NEVER / 2 ? NEVER : Boundary.after(latest, delay(cut));
  }

  public double flow(int cut, double[] nodeFlows) {
    double flow = cost(cut);
    for (int i = cut * width, stop = i + sizes[cut]; i < stop; i++) {
      flow += nodeFlows[leaves[i]];
    }
    return flow;
  }

  /** Works out a gate's earliest arrival again, after those of its leaves have changed. */
  public void retime(int node) {
    fastest[node] = Integer.MAX_VALUE;
    for (int cut = firsts[node]; cut < ends[node]; cut++) {
      fastest[node] = Math.min(fastest[node], arrival(cut, fastest));
    }
  }

  public void addInput(int node, int arrival) {
    open(node);
    ends[node] = end;
    fastest[node] = arrival;
  }

  public void open(int node) {
    if (node >= firsts.length) {
      firsts = Arrays.copyOf(firsts, 2 * node);
      ends = Arrays.copyOf(ends, 2 * node);
      fastest = Arrays.copyOf(fastest, 2 * node);
      flows = Arrays.copyOf(flows, 2 * node);
      loadDelays = Arrays.copyOf(loadDelays, 2 * node);
    }
    if (end + limit + 2 > sizes.length) {
      grow();
    }
    leaves[end * width] = node;
    sizes[end] = 1;
    truths[end] = Truth.variable(0);
    signatures[end] = 1L << node;
    first = ++end;
    firsts[node] = first;
  }

  public void close(int node, double readers) {
    ends[node] = end;
    fastest[node] = openArrivals[quickest - first];
    double least = Double.MAX_VALUE;
    for (int cut = first; cut < end; cut++) {
      least = Math.min(least, openFlows[cut - first]);
    }
    flows[node] = least / readers;
  }

  /** Offers the cuts of a gate that is the open node, or its complement if the polarity is odd. */
  public void merge(int left, int right, int polarity) {
    int rightFirst = firsts[Aig.node(right)] - 1;
    int rightEnd = ends[Aig.node(right)];
    for (int a = firsts[Aig.node(left)] - 1, aEnd = ends[Aig.node(left)]; a < aEnd; a++) {
      for (int b = rightFirst; b < rightEnd; b++) {
        if (Long.bitCount(signatures[a] | signatures[b]) <= width) {
          int size = unite(a, b);
          if (size >= 0 && isPromising(size)) {
            long x = Truth.spread(Truth.withPolarityOf(truths[a], left), leftPositions);
            long y = Truth.spread(Truth.withPolarityOf(truths[b], right), rightPositions);
            insert(size, Truth.withPolarityOf(x & y, polarity));
          }
        }
      }
    }
  }

  /** Merges the leaves of two cuts and returns how many there are, or -1 if too many. */
  private int unite(int a, int b) {
    int i = a * width;
    int j = b * width;
    int iEnd = i + sizes[a];
    int jEnd = j + sizes[b];
    int size = 0;
    leftPositions = 0;
    rightPositions = 0;
    while (i < iEnd || j < jEnd) {
      if (size == width) {
        return -1;
      }
      int x = i < iEnd ? leaves[i] : Integer.MAX_VALUE;
      int y = j < jEnd ? leaves[j] : Integer.MAX_VALUE;
      if (x <= y) {
        leftPositions |= 1 << size;
        i++;
      }
      if (y <= x) {
        rightPositions |= 1 << size;
        j++;
      }
      merged[size++] = Math.min(x, y);
    }
    return size;
  }

  /** Writes the merged leaves into the spare slot, and tells whether the cut would be kept. */
  private boolean isPromising(int size) {
    stage(size);
    if (end - first == limit && !isCheaper(end, worst) && !isQuicker(end, quickest)) {
      return false;
    }
    for (int cut = first; cut < end; cut++) {
      if (isSubset(cut, end)) {
        return false;
      }
    }
    return true;
  }

  private void stage(int size) {
    long signature = 0;
    for (int i = 0; i < size; i++) {
      leaves[end * width + i] = merged[i];
      signature |= 1L << merged[i];
    }
    sizes[end] = (byte) size;
    signatures[end] = signature;
    openFlows[end - first] = flow(end, flows);
    openArrivals[end - first] = arrival(end, fastest);
  }

  private void insert(int size, long truth) {
    int used = Integer.bitCount(Truth.support(truth));
    truths[end] = used == size ? truth : Truth.compact(truth, merged, size);
    if (used < size && !isPromising(used)) {
      return;
    }
    int fresh = end;
    for (int cut = end - 1; cut >= first; cut--) {
      if (isSubset(fresh, cut)) {
        move(--end, cut);
      }
    }
    move(fresh, end++);
    rank();
    if (end - first > limit) {
      move(--end, worst);
      rank();
    }
  }

  private void rank() {
    quickest = first;
    for (int cut = first + 1; cut < end; cut++) {
      quickest = isQuicker(cut, quickest) ? cut : quickest;
    }
    worst = quickest;
    for (int cut = first; end - first >= limit && cut < end; cut++) {
      if (cut != quickest && (worst == quickest || isCheaper(worst, cut))) {
        worst = cut;
      }
    }
  }

  private boolean isCheaper(int a, int b) {
    return openFlows[a - first] < openFlows[b - first];
  }

  private boolean isQuicker(int a, int b) {
    int difference = Integer.compare(openArrivals[a - first], openArrivals[b - first]);
    return difference < 0 || (difference == 0 && isCheaper(a, b));
  }

  private boolean isSubset(int small, int large) {
    if ((signatures[small] & ~signatures[large]) != 0) {
      return false;
    }
    int i = small * width;
    int iEnd = i + sizes[small];
    for (int j = large * width, jEnd = j + sizes[large]; j < jEnd && i < iEnd; j++) {
      if (leaves[i] == leaves[j]) {
        i++;
      }
    }
    return i == iEnd;
  }

  private void move(int from, int to) {
    if (from == to) {
      return;
    }
    System.arraycopy(leaves, from * width, leaves, to * width, width);
    sizes[to] = sizes[from];
    truths[to] = truths[from];
    signatures[to] = signatures[from];
    openFlows[to - first] = openFlows[from - first];
    openArrivals[to - first] = openArrivals[from - first];
  }

  private void grow() {
    int capacity = sizes.length + sizes.length / 2 + limit + 2;
    leaves = Arrays.copyOf(leaves, capacity * width);
    sizes = Arrays.copyOf(sizes, capacity);
    truths = Arrays.copyOf(truths, capacity);
    signatures = Arrays.copyOf(signatures, capacity);
  }
}
