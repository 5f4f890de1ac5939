package weft.optimize.map;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weft.logic.Aig;
import weft.logic.Arc;

/** Drops timing arcs until none closes a cycle, as those through latches and loops do. */
final class AcyclicArcs {
  private static final int NONE = -1;

  private final Aig aig;
  private final List<Arc> arcs;

  /** The arcs into each input, as linked lists that the search consumes. */
  private final int[] firstArc;

  private final int[] nextArc;
  private final boolean[] onPath;
  private final boolean[] done;
  private final List<Arc> kept = new ArrayList<>();
  private final IntArrayList path = new IntArrayList();

  private AcyclicArcs(Aig aig, List<Arc> arcs) {
    this.aig = aig;
    this.arcs = arcs;
    firstArc = new int[aig.inputCount()];
    Arrays.fill(firstArc, NONE);
    nextArc = new int[arcs.size()];
    for (int i = arcs.size() - 1; i >= 0; i--) {
      nextArc[i] = firstArc[arcs.get(i).input()];
      firstArc[arcs.get(i).input()] = i;
    }
    onPath = new boolean[aig.nodeCount()];
    done = new boolean[aig.nodeCount()];
    done[0] = true;
  }

  static List<Arc> select(Aig aig, List<Arc> arcs) {
    AcyclicArcs search = new AcyclicArcs(aig, arcs);
    for (int input = 0; input < aig.inputCount(); input++) {
      search.finish(Aig.node(aig.input(input)));
    }
    return search.kept;
  }

  private void finish(int root) {
    enter(root);
    while (!path.isEmpty()) {
      int node = path.topInt();
      int next = aig.isInput(node) ? nextSource(node) : unfinishedFanin(node);
      if (next == NONE) {
        done[node] = true;
        onPath[path.popInt()] = false;
      } else if (onPath[next]) {
        dropLastArc();
      } else {
        enter(next);
      }
    }
  }

  private void enter(int node) {
    path.push(node);
    onPath[node] = true;
  }

  private int unfinishedFanin(int node) {
    if (!done[Aig.node(aig.fanin0(node))]) {
      return Aig.node(aig.fanin0(node));
    }
    return done[Aig.node(aig.fanin1(node))] ? NONE : Aig.node(aig.fanin1(node));
  }

  /** Keeps the arcs into an input whose sources are finished, up to the first that is not. */
  private int nextSource(int node) {
    int input = aig.inputIndex(node);
    for (; firstArc[input] != NONE; firstArc[input] = nextArc[firstArc[input]]) {
      Arc arc = arcs.get(firstArc[input]);
      int source = Aig.node(aig.output(arc.output()));
      if (!done[source]) {
        return source;
      }
      kept.add(arc);
    }
    return NONE;
  }

  /** Gates alone have no cycle, so the latest arc on the path is part of the one just found. */
  private void dropLastArc() {
    while (!aig.isInput(path.topInt())) {
      onPath[path.popInt()] = false;
    }
    int input = aig.inputIndex(path.topInt());
    firstArc[input] = nextArc[firstArc[input]];
  }
}
