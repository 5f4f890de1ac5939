package weft.logic.map;

import static weft.logic.LogicTiming.NEVER;
import static weft.logic.LogicTiming.UNTIMED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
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
  static final double BLEND = Integer.getInteger("blend", 30) / 100.0;
  static final int UN = Integer.getInteger("un", 16);
  static final int SOFT = Integer.getInteger("soft", 1);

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
  private final java.util.SplittableRandom random = new java.util.SplittableRandom(1);
  private final IntArrayList pending = new IntArrayList();
  private final IntArrayList released = new IntArrayList();
  private final int[] claimed = new int[COST_CEILING + Truth.MAX_VARIABLES];

  /**
   * Makes a first cover.
   *
   * @param deadlines for each output, no earlier than its fastest arrival
   * @param readers for each node, how many LUTs are expected to read it
   */
  Cover(Gates gates, int[] order, Cuts cuts, int[] deadlines, double[] readers) {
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
    for (int node : order) {
      if (node >= firstGate) {
        chooseByFlow(node, false);
      }
    }
    trace(Choosing.BY_FLOW);
  }

  /** Makes a cover of the preferred cuts, wherever they can be on time. */
  Cover(Cover like, int[] preferred) {
    gates = like.gates;
    order = like.order;
    cuts = like.cuts;
    deadlines = like.deadlines;
    readers = like.readers.clone();
    firstGate = like.firstGate;
    chosen = preferred;
    references = new int[chosen.length];
    arrivals = like.arrivals.clone();
    required = new int[chosen.length];
    flows = like.flows.clone();
    trace(Choosing.IF_LATE);
  }

  enum Choosing { NEVER, IF_LATE, BY_FLOW }

  int[] deadlines() {
    return deadlines;
  }

  boolean uses(int node) {
    return node >= firstGate && references[node] > 0;
  }

  int cut(int node) {
    return chosen[node];
  }

  /** The estimate of each node's readers, refined by the passes so far. */
  double[] readers() {
    return readers;
  }

  /** The arrival of each node as of the last pass. */
  int[] arrivals() {
    return arrivals;
  }

  int lutCount() {
    int count = 0;
    for (int node : order) {
      if (node >= firstGate && references[node] > 0 && cuts.size(chosen[node]) > 1) {
        count++;
      }
    }
    return count;
  }

  void recoverByFlow() {
    for (int node : order) {
      if (node < firstGate) {
        arrivals[node] = gates.boundary().arrival(node - 1, gates.outputs(), arrivals);
      } else {
        chooseByFlow(node, true);
      }
    }
    trace(Choosing.NEVER);
  }

  void recoverExactly(int noise) {
    for (int node : order) {
      if (node < firstGate) {
        arrivals[node] = gates.boundary().arrival(node - 1, gates.outputs(), arrivals);
      } else {
        chooseExactly(node, noise);
      }
    }
    trace(Choosing.NEVER);
  }

  Luts toLuts() {
    Luts luts = new Luts(gates.boundary(), gates.watched().length);
    int[] literals = gates.newMap();
    int[] fanins = new int[Truth.MAX_VARIABLES];
    for (int node : order) {
      if (node >= firstGate && references[node] > 0) {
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

  /**
   * Counts references and required times from the outputs back, choosing cuts on the way or not.
   */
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
        if (choosing == Choosing.BY_FLOW || (choosing == Choosing.IF_LATE && cuts.arrival(chosen[node], cuts.fastest()) > required[node])) {
          chooseFromAbove(node);
        }
        referenceLeaves(node);
      }
    }
  }

  private void referenceLeaves(int node) {
    int cut = chosen[node];
    int time = Boundary.before(required[node], cuts.delay(cut));
    for (int i = 0; i < cuts.size(cut); i++) {
      reference(cuts.leaf(cut, i), time);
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
        flow += references[leaf] > 0 && SOFT > 0 ? 0 : flows[leaf];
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

  private void chooseByFlow(int node, boolean blending) {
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
    if (blending) readers[node] = Math.max(1, BLEND * readers[node] + (1 - BLEND) * references[node]);
    flows[node] = Math.min(least / readers[node], Float.MAX_VALUE);
  }

  private void chooseExactly(int node, int noise) {
    int time = latestAllowed(node);
    int old = chosen[node];
    boolean used = references[node] > 0;
    if (used) {
      release(old, RELEASE_DEPTH);
    }
    int best = old;
    int least = addedCost(old, COST_CEILING) + (used && noise > 0 ? random.nextInt(noise) : 0);
    int earliest = cuts.arrival(old, arrivals);
    for (int cut = cuts.first(node); cut < cuts.end(node); cut++) {
      int cost = cut == old ? Integer.MAX_VALUE : addedCost(cut, Math.min(least, COST_CEILING));
      if (noise > 0 && cost <= least) cost += random.nextInt(used ? noise : Math.min(noise, UN));
      if (cost <= Math.min(least, COST_CEILING)) {
        int arrival = cuts.arrival(cut, arrivals);
        if (arrival <= (cost < least ? time : earliest)) {
          best = cut;
          least = cost;
          earliest = arrival;
        }
      }
    }
    while (!released.isEmpty()) {
      references[released.popInt()]++;
    }
    if (used && best != old) {
      adjustReferences(best, 1);
      adjustReferences(old, -1);
    }
    chosen[node] = best;
    arrivals[node] = earliest;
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
