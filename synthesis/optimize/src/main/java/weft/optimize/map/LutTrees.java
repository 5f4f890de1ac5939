package weft.optimize.map;

import org.jspecify.annotations.Nullable;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Netlist;

/** Sees mapped logic as trees: a LUT that only one other LUT reads is a branch of that one. */
final class LutTrees {
  private final @Nullable LutTable[] tables;
  private final int[] sizes;
  private final boolean[] isBranch;

  LutTrees(Netlist netlist, Loads loads, int[] order) {
    tables = new LutTable[netlist.netCount()];
    sizes = new int[netlist.netCount()];
    isBranch = new boolean[netlist.netCount()];
    for (int index : order) {
      if (netlist.cell(index) instanceof Cell.Lut lut
          && !FixedLuts.isMarked(netlist.origin(index))) {
        LutTable table = LutTable.of(lut);
        for (int input : table.inputs().toArray()) {
          isBranch[input] = tables[input] != null && loads.count(input) == 1;
        }
        tables[netlist.firstNet(index)] = table;
        sizes[netlist.firstNet(index)] = 1 + lutsBelow(table);
      }
    }
  }

  /** The function of the LUT that drives a net; null if there is none, or it is fixed. */
  @Nullable LutTable table(int net) {
    return tables[net];
  }

  /** The same, but only for a branch. */
  @Nullable LutTable branch(int net) {
    return isBranch[net] ? tables[net] : null;
  }

  /** How many LUTs would go if nothing read a net. */
  int size(int net) {
    return sizes[net];
  }

  /** How many LUTs the branches that a function reads have together. */
  int lutsBelow(LutTable table) {
    int luts = 0;
    for (int input = 0; input < table.width(); input++) {
      int net = table.inputs().get(input);
      luts += isBranch[net] ? sizes[net] : 0;
    }
    return luts;
  }
}
