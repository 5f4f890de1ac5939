package weft.logic.resub;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import weft.logic.Aig;
import weft.logic.graph.Boundary;
import weft.logic.graph.Luts;
import weft.logic.graph.Network;

/**
 * Edits a network in one sweep from inputs to outputs, keeping readers and times current.
 *
 * <p>A node is settled once the sweep is done with it. Settled nodes depend on settled nodes only,
 * so the LUT being edited may read any of them without closing a cycle, even through arcs, and
 * their arrival times are final.
 */
final class LutEditor {
  private static final int[] NO_READERS = new int[0];

  final Luts luts;
  private final int levelDelay;
  private final int[] order;
  private final int[] arrivals;
  private final int[] required;
  private final boolean[] settled;
  private final boolean[] isOutput;
  private final boolean[] watched;
  private final int[][] readers;
  private final int[] readerCounts;
  private final LutFunction[] functions;
  private final Long2ObjectOpenHashMap<LutFunction> functionsByTruth;

  LutEditor(Luts luts, int levelDelay, Long2ObjectOpenHashMap<LutFunction> functionsByTruth) {
    this.functionsByTruth = functionsByTruth;
    this.luts = luts;
    this.levelDelay = levelDelay;
    order = luts.sortByLevel();
    arrivals = luts.arrivals(order, levelDelay);
    required = luts.requiredTimes(order, levelDelay, luts.boundary().timing().outputRequired());
    int count = luts.nodeCount();
    settled = new boolean[count];
    isOutput = mark(luts.outputs(), count);
    watched = mark(luts.watched(), count);
    readers = new int[count][];
    readerCounts = new int[count];
    functions = new LutFunction[count];
    Arrays.fill(readers, NO_READERS);
    for (int node : order) {
      attach(node);
    }
  }

  private static boolean[] mark(int[] literals, int count) {
    boolean[] marks = new boolean[count];
    for (int literal : literals) {
      if (literal != Network.LOST) {
        marks[Aig.node(literal)] = true;
      }
    }
    return marks;
  }

  int[] order() {
    return order;
  }

  boolean isLut(int node) {
    return node >= luts.firstGate();
  }

  boolean isOutput(int node) {
    return isOutput[node];
  }

  boolean isSettled(int node) {
    return settled[node];
  }

  /** Whether a node is settled, or could be at once because all that it reads is. */
  boolean isReady(int node) {
    if (settled[node] || !isLut(node)) {
      return settled[node];
    }
    for (int i = 0; i < luts.faninCount(node); i++) {
      if (!settled[luts.faninNode(node, i)]) {
        return false;
      }
    }
    return true;
  }

  void settle(int node) {
    arrivals[node] = luts.arrival(node, arrivals, levelDelay);
    settled[node] = true;
  }

  /** When a ready node settles. */
  int arrival(int node) {
    return settled[node] ? arrivals[node] : luts.arrival(node, arrivals, levelDelay);
  }

  /** When a ready node reaches its readers, less the delay of a typical wire. */
  int arrivalAtReaders(int node) {
    return Boundary.after(arrival(node), luts.loadDelay(node));
  }

  /** The latest {@link #arrivalAtReaders} of a node that a LUT may read. */
  int latestFanin(int node) {
    return Math.max(required[node], arrival(node)) - levelDelay - luts.widthDelay(node);
  }

  int readerCount(int node) {
    return readerCounts[node];
  }

  int reader(int node, int index) {
    return readers[node][index];
  }

  LutFunction function(int node) {
    if (functions[node] == null) {
      functions[node] = function(luts.truth(node));
    }
    return functions[node];
  }

  LutFunction function(long truth) {
    LutFunction function = functionsByTruth.get(truth);
    if (function == null) {
      function = LutFunction.of(truth);
      functionsByTruth.put(truth, function);
    }
    return function;
  }

  boolean isWatched(int node) {
    return watched[node];
  }

  /** Records that a node no longer computes what it did. */
  void unwatch(int node) {
    watched[node] = false;
  }

  /** Makes a LUT a function of ready nodes, and removes the LUTs that nothing reads any more. */
  void rewire(int node, int[] fanins, int count, long truth) {
    int[] old = faninsOf(node);
    luts.set(node, fanins, count, truth);
    functions[node] = function(truth);
    attach(node);
    for (int i = 0; i < count; i++) {
      settle(fanins[i]);
    }
    for (int fanin : old) {
      detach(fanin, node, Long.SIZE);
    }
  }

  /** Ends the sweep, and fills in a map from the old nodes to the new. */
  Luts finish(int[] map) {
    int[] literals = luts.watched();
    for (int i = 0; i < literals.length; i++) {
      if (literals[i] != Network.LOST && !watched[Aig.node(literals[i])]) {
        literals[i] = Network.LOST;
      }
    }
    return luts.tidy(map);
  }

  private int[] faninsOf(int node) {
    int[] fanins = new int[luts.faninCount(node)];
    for (int i = 0; i < fanins.length; i++) {
      fanins[i] = luts.faninNode(node, i);
    }
    return fanins;
  }

  private void attach(int node) {
    for (int i = 0; i < luts.faninCount(node); i++) {
      int fanin = luts.faninNode(node, i);
      if (readerCounts[fanin] == readers[fanin].length) {
        readers[fanin] = Arrays.copyOf(readers[fanin], 2 * readerCounts[fanin] + 2);
      }
      readers[fanin][readerCounts[fanin]++] = node;
    }
  }

  /** Dead LUTs beyond the given depth keep their place as readers, which only costs chances. */
  private void detach(int node, int reader, int depth) {
    int[] list = readers[node];
    int index = 0;
    while (list[index] != reader) {
      index++;
    }
    list[index] = list[--readerCounts[node]];
    if (readerCounts[node] == 0 && !isOutput[node] && depth > 0) {
      for (int i = 0; i < luts.faninCount(node); i++) {
        detach(luts.faninNode(node, i), node, depth - 1);
      }
    }
  }
}
