package weft.prove.step;

import java.util.BitSet;
import weft.netlist.Cell;
import weft.netlist.CellOrder;
import weft.netlist.Liveness;
import weft.netlist.Netlist;
import weft.netlist.Register;

/**
 * A pass that takes a register into a block still copies it, for nothing to read. As an image that
 * copy would keep the register from being matched with the one in the block.
 */
final class Leftovers {
  private Leftovers() {}

  /** The nets of the registers that nothing reads, and of the unread logic that they feed. */
  static BitSet of(Netlist netlist) {
    BitSet leftovers = new BitSet();
    Netlist swept = Liveness.sweep(netlist);
    if (swept == netlist) {
      return leftovers;
    }
    BitSet live = new BitSet();
    for (int index = 0; index < swept.cellCount(); index++) {
      live.set(swept.firstNet(index), swept.firstNet(index) + swept.cell(index).width());
    }
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Register && !live.get(netlist.firstNet(index))) {
        add(netlist, index, leftovers);
      }
    }
    for (int index : leftovers.isEmpty() ? new int[0] : CellOrder.of(netlist)) {
      Cell cell = netlist.cell(index);
      if (cell.isCombinational()
          && !cell.inputs().stream().allMatch(input -> input.all(net -> !leftovers.get(net)))) {
        add(netlist, index, leftovers);
      }
    }
    return leftovers;
  }

  private static void add(Netlist netlist, int index, BitSet nets) {
    nets.set(netlist.firstNet(index), netlist.firstNet(index) + netlist.cell(index).width());
  }
}
