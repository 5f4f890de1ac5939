package weft.optimize.mux;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/** Finds cells whose results only ever meet in the same multiplexers, so that one is enough. */
public final class ExclusiveResults {
  private final Netlist netlist;
  private final MuxForest forest;
  private final Guards guards;
  private final Map<Integer, MuxTree> trees = new HashMap<>();

  public ExclusiveResults(Netlist netlist) {
    this.netlist = netlist;
    forest = new MuxForest(netlist);
    guards = new Guards(netlist);
  }

  /**
   * Groups of two or more cells whose lowest bits meet in one tree, and whose other bits follow.
   */
  public List<List<Integer>> groups(Predicate<Cell> wanted) {
    Map<Integer, List<Integer>> byRoot = new LinkedHashMap<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (wanted.test(netlist.cell(index)) && allBitsGoTheSameWay(index)) {
        int root = forest.onlyReader(netlist.firstNet(index));
        byRoot.computeIfAbsent(root, _ -> new ArrayList<>()).add(index);
      }
    }
    return byRoot.values().stream().filter(group -> group.size() > 1).toList();
  }

  private boolean allBitsGoTheSameWay(int index) {
    Signal output = netlist.output(index);
    if (Net.isConstant(forest.onlyReader(output.get(0)))
        || output.map(forest::onlyReader).contains(Net.Z)) {
      return false;
    }
    MuxTree.Shape first = routes(output.get(0));
    return output.all(net -> forest.onlyReader(net) == Net.X || routes(net).equals(first));
  }

  private MuxTree treeReading(int net) {
    return trees.computeIfAbsent(forest.onlyReader(net), forest::tree);
  }

  /** The shape of the tree that reads a net, with that leaf as 1 and all others as 0. */
  private MuxTree.Shape routes(int net) {
    MuxTree tree = treeReading(net);
    int leaf = tree.operandOf(net);
    return tree.shape().withLeaves(operand -> Net.of(operand == leaf));
  }

  /** A condition that is on where the first cell of a group is chosen and off for the second. */
  public int choice(int first, int second) {
    MuxTree tree = treeReading(netlist.firstNet(first));
    int on = tree.operandOf(netlist.firstNet(first));
    int off = tree.operandOf(netlist.firstNet(second));
    return guards.when(
        tree.shape(),
        leaf -> leaf == on || leaf == off ? Guards.truth(leaf == on) : Guards.DONT_CARE);
  }

  /** The source nets that a {@link #choice} reads. */
  public Signal support(int choice) {
    return guards.support(choice);
  }

  /** Builds a {@link #choice} in the copy. */
  public int build(int choice, Rewriter rewriter) {
    return guards.net(choice, rewriter);
  }

  /** Once a cell is shared, it and the nets inside its trees are right only while it is chosen. */
  public void dropNames(int cell, Rewriter rewriter) {
    rewriter.dropNames(netlist.output(cell));
    for (int net : netlist.output(cell).toArray()) {
      if (forest.onlyReader(net) != Net.X) {
        Signal nodes = treeReading(net).nodes();
        rewriter.dropNames(nodes.slice(0, nodes.width() - 1));
      }
    }
  }
}
