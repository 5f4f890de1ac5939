package weft.optimize.mux;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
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

  /** Groups of two or more cells in which each bit goes to the same tree as its counterparts. */
  public List<List<Integer>> groups(Predicate<Cell> wanted) {
    Map<Signal, List<Integer>> byRoots = new LinkedHashMap<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (wanted.test(netlist.cell(index))) {
        Signal roots = netlist.output(index).map(forest::onlyReader);
        if (!roots.contains(Net.Z) && !roots.isAll(Net.X)) {
          byRoots.computeIfAbsent(roots, _ -> new ArrayList<>()).add(index);
        }
      }
    }
    return byRoots.values().stream().filter(group -> group.size() > 1).toList();
  }

  /** A condition that is on where the first cell of a group is chosen and off for the second. */
  public OptionalInt choice(int first, int second) {
    OptionalInt common = OptionalInt.empty();
    for (int bit = 0; bit < netlist.cell(first).width(); bit++) {
      int root = forest.onlyReader(netlist.firstNet(first) + bit);
      if (root != Net.X) {
        MuxTree tree = trees.computeIfAbsent(root, forest::tree);
        int on = tree.operandOf(netlist.firstNet(first) + bit);
        int off = tree.operandOf(netlist.firstNet(second) + bit);
        int guard =
            guards.when(
                tree.shape(),
                op -> op == on || op == off ? Guards.truth(op == on) : Guards.DONT_CARE);
        if (common.orElse(guard) != guard) {
          return OptionalInt.empty();
        }
        common = OptionalInt.of(guard);
      }
    }
    return common;
  }

  /** The source nets that a {@link #choice} reads. */
  public Signal support(int choice) {
    return guards.support(choice);
  }

  /**
   * Builds a {@link #choice}. The nets inside the trees then differ where they are not chosen, so
   * their names are dropped.
   */
  public int build(int choice, int cell, Rewriter rewriter) {
    for (int net : netlist.output(cell).toArray()) {
      MuxTree tree = trees.get(forest.onlyReader(net));
      if (tree != null) {
        rewriter.dropNames(tree.nodes().slice(0, tree.nodes().width() - 1));
      }
    }
    return guards.net(choice, rewriter);
  }
}
