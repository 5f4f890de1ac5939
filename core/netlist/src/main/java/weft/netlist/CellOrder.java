package weft.netlist;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Orders cells so that logic can be built or evaluated in one sweep. */
public final class CellOrder {
  private CellOrder() {}

  /**
   * The inputs, then the combinational cells each after those it reads, then Keeps and the rest.
   * Cells on a combinational loop come in some order that breaks the loop.
   */
  public static int[] of(Netlist netlist) {
    IntArrayList order = new IntArrayList(netlist.cellCount());
    IntArrayList stateful = new IntArrayList();
    for (int index = 0; index < netlist.cellCount(); index++) {
      Cell cell = netlist.cell(index);
      if (cell instanceof Cell.Input) {
        order.add(index);
      } else if (!isOrdered(cell)) {
        stateful.add(index);
      }
    }
    boolean[] entered = new boolean[netlist.cellCount()];
    IntArrayList stack = new IntArrayList();
    for (int root = 0; root < netlist.cellCount(); root++) {
      stack.push(root);
      while (!stack.isEmpty()) {
        // A complemented index marks the return to a cell whose drivers are all placed.
        int index = stack.popInt();
        if (index < 0) {
          order.add(~index);
        } else if (!entered[index] && isOrdered(netlist.cell(index))) {
          entered[index] = true;
          stack.push(~index);
          pushDrivers(netlist, index, entered, stack);
        }
      }
    }
    order.addAll(stateful);
    return order.toIntArray();
  }

  /** Whether a cell follows its drivers. A Keep is how a loop is cut, so it does not. */
  public static boolean isOrdered(Cell cell) {
    return cell.isCombinational() && !(cell instanceof Cell.Keep);
  }

  /** Pushes each cell that one reads and that is not marked in {@code skipped}. */
  static void pushDrivers(Netlist netlist, int index, boolean[] skipped, IntArrayList stack) {
    for (Signal input : netlist.cell(index).inputs()) {
      pushDrivers(netlist, input, skipped, stack);
    }
  }

  static void pushDrivers(Netlist netlist, Signal input, boolean[] skipped, IntArrayList stack) {
    int previous = Connectivity.NO_CELL;
    for (int bit = 0; bit < input.width(); bit++) {
      int driver = netlist.driverIndex(input.get(bit));
      if (driver != Connectivity.NO_CELL && driver != previous && !skipped[driver]) {
        stack.push(driver);
        previous = driver;
      }
    }
  }
}
