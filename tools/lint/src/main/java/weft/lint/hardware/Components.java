package weft.lint.hardware;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/** Orders a graph and finds its loops, by Tarjan's strongly connected components. */
public final class Components {
  private static final int PLACED = Integer.MAX_VALUE;

  private final Digraph graph;
  private final int[] entryTimes;
  private final int[] lowLinks;
  private final int[] nextFanins;
  private final IntArrayList open = new IntArrayList();
  private final IntArrayList path = new IntArrayList();
  private final IntArrayList order;
  private final List<IntList> loops = new ArrayList<>();
  private int time;

  public Components(Digraph graph) {
    this.graph = graph;
    entryTimes = new int[graph.nodeCount()];
    lowLinks = new int[graph.nodeCount()];
    nextFanins = new int[graph.nodeCount()];
    order = new IntArrayList(graph.nodeCount());
    for (int root = 0; root < entryTimes.length; root++) {
      if (entryTimes[root] == 0 && graph.faninCount(root) > 0) {
        search(root);
      }
    }
  }

  /** The nodes that have an edge, each after those that it reads; a loop's nodes stand together. */
  public IntList order() {
    return order;
  }

  /** Stretches of the order, from first to last. */
  public List<IntList> loops() {
    return loops;
  }

  private void search(int root) {
    enter(root);
    while (!path.isEmpty()) {
      int node = path.topInt();
      if (nextFanins[node] == graph.faninCount(node)) {
        leave(path.popInt());
        continue;
      }
      int fanin = graph.fanin(node, nextFanins[node]++);
      if (entryTimes[fanin] == 0) {
        enter(fanin);
      } else {
        lowLinks[node] = Math.min(lowLinks[node], entryTimes[fanin]);
      }
    }
  }

  private void enter(int node) {
    entryTimes[node] = ++time;
    lowLinks[node] = time;
    open.push(node);
    path.push(node);
  }

  private void leave(int node) {
    if (lowLinks[node] != entryTimes[node]) {
      lowLinks[path.topInt()] = Math.min(lowLinks[path.topInt()], lowLinks[node]);
      return;
    }
    int start = order.size();
    int member;
    do {
      member = open.popInt();
      entryTimes[member] = PLACED;
      order.add(member);
    } while (member != node);
    if (order.size() - start > 1 || readsItself(node)) {
      loops.add(new IntArrayList(order.elements(), start, order.size() - start));
    }
  }

  private boolean readsItself(int node) {
    for (int i = 0; i < graph.faninCount(node); i++) {
      if (graph.fanin(node, i) == node) {
        return true;
      }
    }
    return false;
  }
}
