package weft.logic.map;

import static weft.logic.LogicTiming.NEVER;
import static weft.logic.LogicTiming.UNTIMED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import weft.logic.Aig;
import weft.logic.cut.Cuts;
import weft.logic.graph.Boundary;
import weft.logic.graph.Gates;
import weft.logic.graph.Luts;
import weft.logic.truth.Truth;

/**
 * One cut chosen for each node so that the outputs meet their deadlines, and the passes that shrink
 * it: area flow and exact area (Mishchenko, Chatterjee and Brayton, "Improvements to technology
 * mapping for LUT-based FPGAs", 2007).
 *
 * <p>The paper starts from the fastest cover everywhere. This one starts at the outputs with the
 * cheapest cuts that can still be on time, so that only critical logic ever pays for speed.
 */
final class Cover {
  /** Exact area looks this many LUTs deep, which keeps long chains from taking quadratic time. */
  private static final int RELEASE_DEPTH = 8;

  private static final int COST_CEILING = 40 * Cuts.LUT_COST;

  /** The weight of the old estimate of a node's readers against the count in the last cover. */
  private static final double INERTIA = 0.3;

  /** Random cost added when wandering: enough to outweigh wires, but never a LUT. */
  private static final int JITTER = Cuts.LUT_COST / 2;

  /** Which cuts a walk back from the outputs chooses anew. */
  private enum Choosing {
    NONE,
    LATE,
    ALL
  }

  private final Gates gates;
  private final int[] order;
  private final Cuts cuts;
  private final int[] deadlines;
  private final int firstGate;

  private final int[] chosen;
  private final int[] references;
  private final int[] arrivals;
  private final int[] required;
  private final double[] flows;
  private final double[] readers;
  private final SplittableRandom random = new SplittableRandom(1);
  private final IntArrayList pending = new IntArrayList();
  private final IntArrayList released = new IntArrayList();
  private final int[] claimed = new int[COST_CEILING + Truth.MAX_VARIABLES];

  private Cover(Gates gates, int[] order, Cuts cuts, int[] deadlines, double[] readers) {
    this.gates = gates;
    this.order = order;
    this.cuts = cuts;
    this.deadlines = deadlines;
    this.readers = readers.clone();
    firstGate = gates.firstGate();
    chosen = new int[gates.nodeCount()];
    references = new int[chosen.length];
    arrivals = new int[chosen.length];
    required = new int[chosen.length];
    flows = new double[chosen.length];
    Arrays.fill(arrivals, NEVER);
  }

  /**
   * Makes a first cover.
   *
   * @param deadlines for each output, no earlier than its fastest arrival
   * @param readers for each node, how many LUTs are expected to read it
   */
  static Cover byFlow(Gates gates, int[] order, Cuts cuts, int[] deadlines, double[] readers) {
    Cover cover = new Cover(gates, order, cuts, deadlines, readers);
    for (int node : order) {
      if (node >= cover.firstGate) {
        cover.chooseByFlow(node);
      }
    }
    cover.trace(Choosing.ALL);
    return cover;
  }

  /** Makes a cover with the same deadlines from the given cuts, wherever they can be on time. */
  Cover preferring(int[] preferred) {
    return preferring(preferred, deadlines);
  }

  /** Makes a cover that keeps these cuts wherever they can meet other deadlines. */
  Cover within(int[] changed) {
    return preferring(chosen, changed);
  }

  private Cover preferring(int[] preferred, int[] times) {
    Cover cover = new Cover(gates, order, cuts, times, readers);
    System.arraycopy(preferred, 0, cover.chosen, 0, chosen.length);
    System.arraycopy(flows, 0, cover.flows, 0, flows.length);
    cover.trace(Choosing.LATE);
    return cover;
  }

  int[] deadlines() {
    return deadlines;
  }

  boolean uses(int node) {
    return node >= firstGate && references[node] > 0;
  }

  int cut(int node) {
    return chosen[node];
  }

  /** The arrival of each node as of the last pass. */
  int[] arrivals() {
    return arrivals;
  }

  int lutCount() {
    int count = 0;
    for (int node : order) {
      count += uses(node) ? cuts.lutCount(chosen[node]) : 0;
    }
    return count;
  }

  /** How many LUTs read each node. */
  int[] loads() {
    int[] loads = new int[chosen.length];
    for (int node : order) {
      int cut = chosen[node];
      for (int i = 0; uses(node) && i < cuts.size(cut); i++) {
        loads[cuts.leaf(cut, i)] += cuts.lutCount(cut);
      }
    }
    return loads;
  }

  void recoverByFlow() {
    for (int node : order) {
      if (node < firstGate) {
        arrivals[node] = gates.boundary().arrival(node - 1, gates.outputs(), arrivals);
      } else {
        readers[node] = Math.max(1, INERTIA * readers[node] + (1 - INERTIA) * references[node]);
        chooseByFlow(node);
      }
    }
    trace(Choosing.NONE);
  }

  void recoverExactly(boolean wandering) {
    for (int node : order) {
      if (node < firstGate) {
        arrivals[node] = gates.boundary().arrival(node - 1, gates.outputs(), arrivals);
      } else {
        chooseExactly(node, wandering);
      }
    }
    trace(Choosing.NONE);
  }

  Luts toLuts() {
    Luts luts = new Luts(gates.boundary(), gates.watched().length);
    int[] literals = gates.newMap();
    int[] fanins = new int[Truth.MAX_VARIABLES];
    for (int node : order) {
      if (uses(node)) {
        int cut = chosen[node];
        for (int i = 0; i < cuts.size(cut); i++) {
          fanins[i] = literals[cuts.leaf(cut, i)];
        }
        literals[node] = luts.add(fanins, cuts.size(cut), cuts.truth(cut), gates.aig().tag(node));
      }
    }
    luts.connect(gates.outputs(), gates.watched(), literals);
    return luts.tidy();
  }

  /** Counts references and required times from the outputs back. */
  private void trace(Choosing choosing) {
    Arrays.fill(references, 0);
    Arrays.fill(required, UNTIMED);
    for (int i = 0; i < deadlines.length; i++) {
      reference(Aig.node(gates.outputs()[i]), deadlines[i]);
    }
    for (int position = order.length - 1; position >= 0; position--) {
      int node = order[position];
      if (node < firstGate) {
        gates.boundary().require(node - 1, required[node], gates.outputs(), required);
      } else if (references[node] > 0) {
        if (choosing == Choosing.ALL || (choosing == Choosing.LATE && cannotBeOnTime(node))) {
          chooseFromAbove(node);
        }
        referenceLeaves(node);
      }
    }
  }

  private boolean cannotBeOnTime(int node) {
    return cuts.arrival(chosen[node], cuts.fastest()) > required[node];
  }

  private void referenceLeaves(int node) {
    int cut = chosen[node];
    int time = Boundary.before(required[node], cuts.delay(cut));
    for (int i = 0; i < cuts.size(cut); i++) {
      int leaf = cuts.leaf(cut, i);
      reference(leaf, Boundary.before(time, cuts.loadDelay(leaf)));
    }
  }

  private void reference(int node, int time) {
    references[node]++;
    required[node] = Math.min(required[node], time);
  }

  private void chooseFromAbove(int node) {
    double least = Double.POSITIVE_INFINITY;
    int time = Math.max(required[node], cuts.fastest()[node]);
    for (int cut = cuts.first(node); cut < cuts.end(node); cut++) {
      double flow = cuts.cost(cut);
      for (int i = 0; i < cuts.size(cut); i++) {
        int leaf = cuts.leaf(cut, i);
        flow += references[leaf] > 0 ? 0 : flows[leaf];
      }
      if (flow < least && cuts.arrival(cut, cuts.fastest()) <= time) {
        least = flow;
        chosen[node] = cut;
      }
    }
  }

  /** A node in use may always keep its cut, which matters where times have saturated. */
  private int latestAllowed(int node) {
    return references[node] == 0
        ? UNTIMED
        : Math.max(required[node], cuts.arrival(chosen[node], arrivals));
  }

  private void chooseByFlow(int node) {
    int time = latestAllowed(node);
    double least = Double.POSITIVE_INFINITY;
    for (int cut = cuts.first(node); cut < cuts.end(node); cut++) {
      double flow = cuts.flow(cut, flows);
      if (flow <= least) {
        int arrival = cuts.arrival(cut, arrivals);
        if (arrival <= (flow < least ? time : arrivals[node])) {
          least = flow;
          chosen[node] = cut;
          arrivals[node] = arrival;
        }
      }
    }
    flows[node] = Math.min(least / readers[node], Float.MAX_VALUE);
  }

  private void chooseExactly(int node, boolean wandering) {
    int old = chosen[node];
    boolean used = references[node] > 0;
    if (used) {
      release(old, RELEASE_DEPTH);
    }
    int best = cheapestCut(node, wandering);
    while (!released.isEmpty()) {
      references[released.popInt()]++;
    }
    if (used && best != old) {
      adjustReferences(best, 1);
      adjustReferences(old, -1);
    }
    chosen[node] = best;
  }

  /** Also sets the node's arrival. Of cuts that cost the same, the earliest wins. */
  private int cheapestCut(int node, boolean wandering) {
    int time = latestAllowed(node);
    int best = chosen[node];
    int least = Math.min(addedCost(best, COST_CEILING) + jitter(wandering), COST_CEILING);
    arrivals[node] = cuts.arrival(best, arrivals);
    for (int cut = cuts.first(node); cut < cuts.end(node); cut++) {
      int cost = cut == chosen[node] ? least + 1 : addedCost(cut, least) + jitter(wandering);
      if (cost <= least) {
        int arrival = cuts.arrival(cut, arrivals);
        if (arrival <= (cost < least ? time : arrivals[node])) {
          best = cut;
          least = cost;
          arrivals[node] = arrival;
        }
      }
    }
    return best;
  }

  private int jitter(boolean wandering) {
    return wandering ? random.nextInt(JITTER) : 0;
  }

  private void release(int cut, int depth) {
    for (int i = 0; i < cuts.size(cut); i++) {
      int leaf = cuts.leaf(cut, i);
      released.add(leaf);
      if (--references[leaf] == 0 && leaf >= firstGate && depth > 0) {
        release(chosen[leaf], depth - 1);
      }
    }
  }

  /** The cost of a cut and of the unused nodes it needs, or some value above the bound. */
  private int addedCost(int root, int bound) {
    int cost = cuts.cost(root);
    int count = 0;
    int cut = root;
    for (int next = 0; cost <= bound; cut = chosen[claimed[next++]]) {
      for (int i = 0; i < cuts.size(cut); i++) {
        int leaf = cuts.leaf(cut, i);
        if (references[leaf] == 0 && leaf >= firstGate) {
          references[leaf] = 1;
          claimed[count++] = leaf;
          cost += Math.max(1, cuts.cost(chosen[leaf]));
        }
      }
      if (next == count) {
        break;
      }
    }
    while (count > 0) {
      references[claimed[--count]] = 0;
    }
    return cost;
  }

  /** Adds a step to the references of a cut's leaves, and of theirs as they come or go. */
  private void adjustReferences(int root, int step) {
    pending.add(root);
    while (!pending.isEmpty()) {
      int cut = pending.popInt();
      for (int i = 0; i < cuts.size(cut); i++) {
        int leaf = cuts.leaf(cut, i);
        references[leaf] += step;
        if (references[leaf] == Math.max(step, 0) && leaf >= firstGate) {
          pending.add(chosen[leaf]);
        }
      }
    }
  }
}
