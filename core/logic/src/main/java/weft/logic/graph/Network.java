package weft.logic.graph;

import static weft.logic.LogicTiming.NEVER;
import static weft.logic.LogicTiming.UNTIMED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import weft.logic.Aig;

/**
 * What gates and LUTs have in common. Node 0 is false and node i + 1 is input i. Outputs and
 * watched signals are literals; a watched signal that no longer exists is {@link #LOST}.
 */
public abstract class Network {
  public static final int LOST = -1;

  private final Boundary boundary;
  private final int[] outputs;
  private final int[] watched;

  protected Network(Boundary boundary, int watchedCount) {
    this.boundary = boundary;
    this.outputs = new int[boundary.outputCount()];
    this.watched = new int[watchedCount];
  }

  public abstract int nodeCount();

  /** The number of fanins of a node that is neither the constant nor an input. */
  public abstract int faninCount(int node);

  public abstract int faninNode(int node, int index);

  /** How much later than over a typical wire a node reaches its readers. */
  public abstract int loadDelay(int node);

  /** How much longer than a level a node takes. */
  public abstract int widthDelay(int node);

  public final Boundary boundary() {
    return boundary;
  }

  /** The literal of each output; whoever builds the network fills it. */
  public final int[] outputs() {
    return outputs;
  }

  public final int[] watched() {
    return watched;
  }

  public final int firstGate() {
    return boundary.inputCount() + 1;
  }

  /** A map from the nodes of this network to literals, in which all but the inputs are lost. */
  public final int[] newMap() {
    int[] literals = new int[nodeCount()];
    for (int node = 0; node < literals.length; node++) {
      literals[node] = node < firstGate() ? Aig.literal(node) : LOST;
    }
    return literals;
  }

  /** Takes the outputs and watched signals of another network, given its nodes' literals here. */
  public final void connect(int[] sourceOutputs, int[] sourceWatched, int[] literals) {
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = Aig.translate(literals, sourceOutputs[i]);
    }
    for (int i = 0; i < watched.length; i++) {
      watched[i] = follow(literals, sourceWatched[i]);
    }
  }

  /** Like {@link Aig#translate}, where the literal or its image may be lost. */
  public static int follow(int[] literals, int literal) {
    return literal == LOST ? LOST : Math.max(LOST, Aig.translate(literals, literal));
  }

  /**
   * The nodes that outputs depend on, depth first, without the constant. Each follows its fanins,
   * and each input follows the drivers of its arcs.
   */
  public final int[] sort() {
    IntArrayList order = new IntArrayList(nodeCount());
    IntArrayList stack = new IntArrayList();
    int[] visits = new int[nodeCount()];
    for (int output : outputs) {
      enter(Aig.node(output), visits, stack);
      while (!stack.isEmpty()) {
        int node = stack.topInt();
        int source = source(node, visits[node]++ - 1);
        if (source < 0) {
          order.add(stack.popInt());
        } else {
          enter(source, visits, stack);
        }
      }
    }
    return order.toIntArray();
  }

  /** The same nodes as {@link #sort} gives, nearest to the inputs first. */
  public final int[] sortByLevel() {
    int[] order = sort();
    int[] levels = levels(order);
    int[] starts = new int[order.length + 2];
    for (int node : order) {
      starts[levels[node] + 1]++;
    }
    for (int level = 1; level < starts.length; level++) {
      starts[level] += starts[level - 1];
    }
    int[] sorted = new int[order.length];
    for (int node : order) {
      sorted[starts[levels[node]]++] = node;
    }
    return sorted;
  }

  /** The number of nodes on the longest path up to and including each node of an order. */
  public final int[] levels(int[] order) {
    int[] levels = new int[nodeCount()];
    for (int node : order) {
      int deepest = 0;
      for (int i = 0, source = source(node, 0); source >= 0; source = source(node, ++i)) {
        deepest = Math.max(deepest, levels[source]);
      }
      levels[node] = deepest + 1;
    }
    return levels;
  }

  private static void enter(int node, int[] visits, IntArrayList stack) {
    if (node != 0 && visits[node] == 0) {
      visits[node] = 1;
      stack.add(node);
    }
  }

  /** One of the nodes that a node is computed from, or -1 past the last. */
  public final int source(int node, int index) {
    if (node >= firstGate()) {
      return index < faninCount(node) ? faninNode(node, index) : -1;
    }
    boolean hasArc = index < boundary.arcCount(node - 1);
    return hasArc ? Aig.node(outputs[boundary.arcOutput(node - 1, index)]) : -1;
  }

  /** How many outputs, and fanins of the given nodes, read each node. */
  public final int[] countReferences(int[] order) {
    int[] references = new int[nodeCount()];
    for (int node : order) {
      int fanins = node < firstGate() ? 0 : faninCount(node);
      for (int i = 0; i < fanins; i++) {
        references[faninNode(node, i)]++;
      }
    }
    for (int output : outputs) {
      references[Aig.node(output)]++;
    }
    return references;
  }

  /** When each node of an order from {@link #sort} settles. */
  public final int[] arrivals(int[] order, int levelDelay) {
    int[] arrivals = new int[nodeCount()];
    Arrays.fill(arrivals, NEVER);
    for (int node : order) {
      arrivals[node] = arrival(node, arrivals, levelDelay);
    }
    return arrivals;
  }

  /** When a node settles, given when those before it do. */
  public final int arrival(int node, int[] arrivals, int levelDelay) {
    if (node < firstGate()) {
      return boundary.arrival(node - 1, outputs, arrivals);
    }
    int latest = NEVER;
    for (int i = 0; i < faninCount(node); i++) {
      int fanin = faninNode(node, i);
      latest = Math.max(latest, Boundary.after(arrivals[fanin], loadDelay(fanin)));
    }
    return Boundary.after(latest, levelDelay + widthDelay(node));
  }

  /** When each node must settle for every output to meet its deadline. */
  public final int[] requiredTimes(int[] order, int levelDelay, int[] deadlines) {
    int[] required = new int[nodeCount()];
    Arrays.fill(required, UNTIMED);
    for (int i = 0; i < deadlines.length; i++) {
      int node = Aig.node(outputs[i]);
      required[node] = Math.min(required[node], deadlines[i]);
    }
    for (int position = order.length - 1; position >= 0; position--) {
      int node = order[position];
      if (node < firstGate()) {
        boundary.require(node - 1, required[node], outputs, required);
        continue;
      }
      int time = Boundary.before(required[node], levelDelay + widthDelay(node));
      for (int i = 0; i < faninCount(node); i++) {
        int fanin = faninNode(node, i);
        required[fanin] = Math.min(required[fanin], Boundary.before(time, loadDelay(fanin)));
      }
    }
    return required;
  }
}
