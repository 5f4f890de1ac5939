package weft.netlist;

import java.util.function.IntConsumer;

/** Looks from each net forward to the cells and ports that read it. */
public final class Loads {
  /** Stands among the readers for an output or inout port. */
  public static final int PORT = -1;

  /** The readers of net n are at {@code starts[n]} up to {@code starts[n + 1]}. */
  private final int[] starts;

  private final int[] readers;

  private interface Visitor {
    void visit(int net, int reader);
  }

  public Loads(Netlist netlist) {
    int[] ends = new int[netlist.netCount() + 1];
    forEachUse(netlist, (net, _) -> ends[net]++);
    for (int net = 1; net < ends.length; net++) {
      ends[net] += ends[net - 1];
    }
    int[] filled = new int[ends[netlist.netCount()]];
    forEachUse(netlist, (net, reader) -> filled[--ends[net]] = reader);
    starts = ends;
    readers = filled;
  }

  private static void forEachUse(Netlist netlist, Visitor visitor) {
    for (Port port : netlist.ports()) {
      visit(port.drive(), PORT, visitor);
    }
    for (int index = netlist.cellCount() - 1; index >= 0; index--) {
      for (Signal input : netlist.cell(index).inputs()) {
        visit(input, index, visitor);
      }
    }
  }

  private static void visit(Signal signal, int reader, Visitor visitor) {
    for (int bit = 0; bit < signal.width(); bit++) {
      if (!Net.isConstant(signal.get(bit))) {
        visitor.visit(signal.get(bit), reader);
      }
    }
  }

  /** How often a net is read; a cell that reads it twice counts twice. Constants count 0. */
  public int count(int net) {
    return starts[net + 1] - starts[net];
  }

  /** The cell index, or {@link #PORT}, of one of the {@link #count} uses of a net. */
  public int reader(int net, int use) {
    return readers[starts[net] + use];
  }

  /** Whether the net is read, and by no other than the given cell. */
  public boolean readOnlyBy(int net, int cell) {
    // Uses by one cell are neighbours in the list.
    return count(net) > 0 && reader(net, 0) == cell && reader(net, count(net) - 1) == cell;
  }

  public void forEachReader(int net, IntConsumer action) {
    for (int use = starts[net]; use < starts[net + 1]; use++) {
      action.accept(readers[use]);
    }
  }
}
