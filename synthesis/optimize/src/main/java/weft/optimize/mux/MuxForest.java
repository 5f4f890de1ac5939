package weft.optimize.mux;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weft.netlist.Cell;
import weft.netlist.CellOrder;
import weft.netlist.Connectivity;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Signal;
import weft.optimize.gates.Columnwise;
import weft.optimize.structure.LowerTristates;

/** Divides the multiplexer bits of a netlist into {@link MuxTree}s. */
final class MuxForest {
  private static final int UNREAD = -1;
  private static final int SHARED = -2;
  private static final int UNNUMBERED = Integer.MAX_VALUE;

  private final Netlist netlist;

  /** For each multiplexer cell, its operands; null for other cells. */
  private final Signal[][] operands;

  /** For each net, the root of the one tree that reads it, if only one does and nothing else. */
  private final int[] owners;

  /** The operand numbers given to nets while one tree is collected. */
  private final int[] numbers;

  MuxForest(Netlist netlist) {
    this.netlist = netlist;
    operands = new Signal[netlist.cellCount()][];
    owners = new int[netlist.netCount()];
    Arrays.fill(owners, UNREAD);
    numbers = new int[netlist.netCount()];
    Arrays.fill(numbers, UNNUMBERED);
    for (Port port : netlist.ports()) {
      share(port.drive());
    }
    for (int index = 0; index < netlist.cellCount(); index++) {
      Cell cell = netlist.cell(index);
      if (Columnwise.chooses(cell) && !LowerTristates.isBuffer(cell)) {
        operands[index] = Columnwise.operands(cell).toArray(Signal[]::new);
        share(Columnwise.controls(cell));
      } else {
        cell.inputs().forEach(this::share);
      }
    }
    int[] order = CellOrder.of(netlist);
    for (int i = order.length - 1; i >= 0; i--) {
      claimOperands(order[i]);
    }
  }

  private void share(Signal nets) {
    for (int bit = 0; bit < nets.width(); bit++) {
      owners[nets.get(bit)] = SHARED;
    }
  }

  private void claimOperands(int index) {
    for (int i = 0; operands[index] != null && i < operands[index].length; i++) {
      Signal operand = operands[index][i];
      for (int bit = 0; bit < operand.width(); bit++) {
        int output = netlist.firstNet(index) + bit;
        int root = owners[output] >= 0 ? owners[output] : output;
        int net = operand.get(bit);
        owners[net] = owners[net] == UNREAD || owners[net] == root ? root : SHARED;
      }
    }
  }

  private boolean isMux(int net) {
    int index = netlist.driverIndex(net);
    return index != Connectivity.NO_CELL && operands[index] != null;
  }

  boolean isRoot(int net) {
    return isMux(net) && owners[net] < 0;
  }

  /** The root of the one tree that reads a net; X if nothing reads it, Z if others do too. */
  int onlyReader(int net) {
    return owners[net] >= 0 ? owners[net] : owners[net] == UNREAD ? Net.X : Net.Z;
  }

  MuxTree tree(int root) {
    IntArrayList nodes = new IntArrayList();
    IntArrayList leaves = new IntArrayList();
    List<int[]> nodeOperands = new ArrayList<>();
    IntArrayList stack = IntArrayList.of(root);
    while (!stack.isEmpty()) {
      // A complemented net marks the return to a node whose inner operands are numbered.
      int entry = stack.popInt();
      if (entry < 0) {
        nodeOperands.add(number(~entry, leaves));
        numbers[~entry] = ~nodes.size();
        nodes.add(~entry);
      } else if (numbers[entry] == UNNUMBERED) {
        stack.push(~entry);
        for (Signal operand : operands[netlist.driverIndex(entry)]) {
          int net = operand.get(netlist.bitOf(entry));
          if (isMux(net) && owners[net] == root) {
            stack.push(net);
          }
        }
      }
    }
    nodes.forEach(net -> numbers[net] = UNNUMBERED);
    leaves.forEach(net -> numbers[net] = UNNUMBERED);
    int[] cells = nodes.intStream().map(netlist::driverIndex).toArray();
    MuxTree.Shape shape = new MuxTree.Shape(cells, nodeOperands.toArray(int[][]::new));
    return new MuxTree(shape, Signal.of(nodes.toIntArray()), Signal.of(leaves.toIntArray()));
  }

  private int[] number(int node, IntArrayList leaves) {
    Signal[] words = operands[netlist.driverIndex(node)];
    int[] numbered = new int[words.length];
    for (int i = 0; i < words.length; i++) {
      int net = words[i].get(netlist.bitOf(node));
      if (!Net.isConstant(net) && numbers[net] == UNNUMBERED) {
        numbers[net] = MuxTree.leafOperand(leaves.size());
        leaves.add(net);
      }
      numbered[i] = Net.isConstant(net) ? net : numbers[net];
    }
    return numbered;
  }
}
