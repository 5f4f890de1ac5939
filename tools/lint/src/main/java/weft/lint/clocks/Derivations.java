package weft.lint.clocks;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Iterator;
import weft.lint.hardware.BitGraph;
import weft.lint.hardware.Components;
import weft.lint.hardware.Digraph;
import weft.netlist.Net;

/**
 * Spreads sets of domains through logic and registers alike. All nodes of a loop end with the same
 * set, so one sweep over the loops in order does it, however many domains there are.
 */
final class Derivations implements Digraph {
  private final BitGraph graph;

  /** For each register bit that passes sets on, its data; otherwise a constant. */
  private final int[] data;

  private Derivations(BitGraph graph, Stages stages, BitSet barriers) {
    this.graph = graph;
    data = new int[graph.nodeCount()];
    stages.bits().forEach(bit -> data[bit] = barriers.get(bit) ? Net.X : stages.dataOf(bit));
  }

  /**
   * Adds to the set of each node those of all nodes that it is derived from.
   *
   * @param barriers the register bits that take no set from their data
   */
  static void spread(int[] setOfNode, DomainSets sets, Clocking clocking, BitSet barriers) {
    Derivations derivations =
        new Derivations(clocking.hardware().graph(), clocking.stages(), barriers);
    Components components = new Components(derivations);
    IntList order = components.order();
    Iterator<IntList> loops = components.loops().iterator();
    IntList loop = loops.hasNext() ? loops.next() : IntList.of();
    int start = 0;
    while (start < order.size()) {
      int end = start + 1;
      if (!loop.isEmpty() && loop.getInt(0) == order.getInt(start)) {
        end = start + loop.size();
        loop = loops.hasNext() ? loops.next() : IntList.of();
      }
      int set = DomainSets.EMPTY;
      for (int place = start; place < end; place++) {
        set = sets.union(set, derivations.gather(order.getInt(place), setOfNode, sets));
      }
      for (; start < end; start++) {
        setOfNode[order.getInt(start)] = set;
      }
    }
  }

  private int gather(int node, int[] setOfNode, DomainSets sets) {
    int set = setOfNode[node];
    for (int i = faninCount(node) - 1; i >= 0; i--) {
      set = sets.union(set, setOfNode[fanin(node, i)]);
    }
    return set;
  }

  @Override
  public int nodeCount() {
    return data.length;
  }

  @Override
  public int faninCount(int node) {
    return Net.isConstant(data[node]) ? graph.faninCount(node) : 1;
  }

  @Override
  public int fanin(int node, int position) {
    return Net.isConstant(data[node]) ? graph.fanin(node, position) : data[node];
  }
}
