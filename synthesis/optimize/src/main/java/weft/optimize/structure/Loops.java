package weft.optimize.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import weft.netlist.Cell;
import weft.netlist.Connectivity;
import weft.netlist.Netlist;
import weft.netlist.Signal;

/** The cycles among combinational cells, by Tarjan's strongly connected components. */
final class Loops {
  private static final int NONE = -1;

  private final Netlist netlist;
  private final int[][] drivers;
  private final int[] entryTimes;
  private final int[] lowLinks;
  private final int[] nextDrivers;
  private final int[] components;
  private final boolean[] onPath;
  private final boolean[] onLoop;
  private final boolean[] closesLoop;
  private final IntArrayList open = new IntArrayList();
  private int time;
  private boolean found;

  Loops(Netlist netlist) {
    this.netlist = netlist;
    int count = netlist.cellCount();
    drivers = new int[count][];
    entryTimes = new int[count];
    lowLinks = new int[count];
    nextDrivers = new int[count];
    components = new int[count];
    Arrays.fill(components, NONE);
    onPath = new boolean[count];
    onLoop = new boolean[count];
    closesLoop = new boolean[count];
    for (int root = 0; root < count; root++) {
      if (entryTimes[root] == 0) {
        search(root);
      }
    }
  }

  boolean exist() {
    return found;
  }

  boolean contains(int cell) {
    return onLoop[cell];
  }

  /** Whether a cell is one of a set whose removal would leave no cycle. */
  boolean closes(int cell) {
    return closesLoop[cell];
  }

  /** A number shared by the cells that are on loops with each other. */
  int component(int cell) {
    return components[cell];
  }

  private void search(int root) {
    IntArrayList path = IntArrayList.of(root);
    enter(root);
    while (!path.isEmpty()) {
      int cell = path.topInt();
      if (nextDrivers[cell] == drivers[cell].length) {
        leave(path.popInt());
        if (!path.isEmpty()) {
          lowLinks[path.topInt()] = Math.min(lowLinks[path.topInt()], lowLinks[cell]);
        }
        continue;
      }
      int driver = drivers[cell][nextDrivers[cell]++];
      if (entryTimes[driver] == 0) {
        enter(driver);
        path.push(driver);
      } else if (components[driver] == NONE) {
        lowLinks[cell] = Math.min(lowLinks[cell], entryTimes[driver]);
        closesLoop[driver] |= onPath[driver];
      }
    }
  }

  private void enter(int cell) {
    entryTimes[cell] = ++time;
    lowLinks[cell] = time;
    onPath[cell] = true;
    open.push(cell);
    drivers[cell] = driversOf(netlist.cell(cell));
  }

  private void leave(int cell) {
    onPath[cell] = false;
    if (lowLinks[cell] == entryTimes[cell]) {
      found |= closesLoop[cell];
      int member;
      do {
        member = open.popInt();
        components[member] = cell;
        onLoop[member] = closesLoop[cell];
      } while (member != cell);
    }
  }

  /** A Keep is opaque to every pass, so a cycle through one is broken already. */
  private int[] driversOf(Cell cell) {
    IntArrayList cells = new IntArrayList();
    if (cell.isCombinational() && !(cell instanceof Cell.Keep)) {
      for (Signal input : cell.inputs()) {
        for (int bit = 0; bit < input.width(); bit++) {
          int driver = netlist.driverIndex(input.get(bit));
          if (driver != Connectivity.NO_CELL && (cells.isEmpty() || cells.topInt() != driver)) {
            cells.add(driver);
          }
        }
      }
    }
    return cells.toIntArray();
  }
}
