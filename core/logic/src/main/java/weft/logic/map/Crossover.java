package weft.logic.map;

import weft.logic.cut.Cuts;

/**
 * Takes the better of two covers region by region, as partition crossover does with tours (Whitley,
 * Hains and Howe, 2009). A node that both covers use is there whichever is taken, so such nodes cut
 * the differences into regions that can be decided one by one.
 */
final class Crossover {
  private final Cuts cuts;
  private final Cover first;
  private final Cover second;

  /** For each node, another of its region, or zero if it stands for the region. */
  private final int[] parents;

  private Crossover(Cuts cuts, Cover first, Cover second, int nodeCount) {
    this.cuts = cuts;
    this.first = first;
    this.second = second;
    parents = new int[nodeCount];
  }

  /** A cut for each node, which together are no larger than either cover; timing is not checked. */
  static int[] cuts(Cuts cuts, Cover first, Cover second, int nodeCount) {
    return new Crossover(cuts, first, second, nodeCount).choose();
  }

  private int[] choose() {
    for (int node = 0; node < parents.length; node++) {
      joinLeaves(node, first, second);
      joinLeaves(node, second, first);
    }
    int[] savings = new int[parents.length];
    for (int node = 0; node < parents.length; node++) {
      savings[region(node)] += cost(first, node) - cost(second, node);
    }
    int[] chosen = new int[parents.length];
    for (int node = 0; node < parents.length; node++) {
      chosen[node] = (savings[region(node)] > 0 ? second : first).cut(node);
    }
    return chosen;
  }

  private int cost(Cover cover, int node) {
    return cover.uses(node) ? cuts.cost(cover.cut(node)) : 0;
  }

  private void joinLeaves(int node, Cover cover, Cover other) {
    for (int i = 0; cover.uses(node) && i < cuts.size(cover.cut(node)); i++) {
      int leaf = cuts.leaf(cover.cut(node), i);
      if (cover.uses(leaf) && !other.uses(leaf) && region(leaf) != region(node)) {
        parents[region(leaf)] = region(node);
      }
    }
  }

  private int region(int node) {
    int member = node;
    while (parents[member] != 0) {
      int parent = parents[member];
      parents[member] = parents[parent] != 0 ? parents[parent] : parent;
      member = parents[member];
    }
    return member;
  }
}
