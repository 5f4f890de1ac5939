package weft.netlist;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** Removes the cells that nothing depends on. */
public final class Liveness {
  private Liveness() {}

  /** Whether a cell stays although nothing reads it. */
  public static boolean isRoot(Cell cell, Origin origin) {
    if (cell instanceof Instance instance) {
      boolean touchesPad = instance.pins().stream().anyMatch(p -> p.direction() == Direction.INOUT);
      return instance.width() == 0
          || touchesPad
          || instance.kind() == Instance.Kind.MODULE
          || origin.attributes().forbidsPruning();
    }
    if (cell instanceof Cell.Keep) {
      return Boundary.of(origin) == null || origin.attributes().forbidsPruning();
    }
    boolean holdsState = cell instanceof Register || cell instanceof Cell.Latch;
    return cell instanceof Cell.Input || (holdsState && origin.attributes().forbidsPruning());
  }

  /** The netlist without its dead cells. Nets keep their numbers. */
  public static Netlist sweep(Netlist netlist) {
    boolean[] live = mark(netlist);
    int count = 0;
    for (boolean isLive : live) {
      count += isLive ? 1 : 0;
    }
    if (count == netlist.cellCount()) {
      return netlist;
    }
    var kept =
        new Netlist.Contents(
            new Cell[count], new Origin[count], new int[count], netlist.netCount());
    int next = 0;
    for (int index = 0; index < live.length; index++) {
      if (live[index]) {
        kept.cells()[next] = netlist.cell(index);
        kept.origins()[next] = netlist.origin(index);
        kept.firstNets()[next++] = netlist.firstNet(index);
      }
    }
    List<NamedSignal> names = new ArrayList<>();
    for (NamedSignal name : netlist.names()) {
      Signal left =
          name.signal().map(n -> Net.isConstant(n) || live[netlist.driverIndex(n)] ? n : Net.X);
      if (!left.isAll(Net.X)) {
        names.add(name.withSignal(left));
      }
    }
    return netlist.withSameNets(new Netlist(netlist.header(), netlist.ports(), names, kept));
  }

  private static boolean[] mark(Netlist netlist) {
    boolean[] live = new boolean[netlist.cellCount()];
    IntArrayList stack = new IntArrayList();
    for (int index = 0; index < live.length; index++) {
      if (isRoot(netlist.cell(index), netlist.origin(index))) {
        stack.push(index);
      }
    }
    if (netlist.header().attributes().isOn(Attributes.KEEPS_SOURCE)) {
      pushNamed(netlist, stack);
    }
    for (Port port : netlist.ports()) {
      CellOrder.pushDrivers(netlist, port.drive(), live, stack);
    }
    while (!stack.isEmpty()) {
      int index = stack.popInt();
      if (!live[index]) {
        live[index] = true;
        CellOrder.pushDrivers(netlist, index, live, stack);
      }
    }
    return live;
  }

  private static void pushNamed(Netlist netlist, IntArrayList stack) {
    for (int index = 0; index < netlist.cellCount(); index++) {
      Cell cell = netlist.cell(index);
      if (cell instanceof Instance || cell instanceof Memory || testsForCode(cell, netlist)) {
        stack.push(index);
      }
    }
    for (NamedSignal name : netlist.names()) {
      int previous = Connectivity.NO_CELL;
      for (int bit = 0; bit < name.signal().width(); bit++) {
        int driver = netlist.driverIndex(name.signal().get(bit));
        if (driver != previous
            && driver != Connectivity.NO_CELL
            && !netlist.origin(driver).attributes().isOn(Attributes.SCRATCH)) {
          stack.push(driver);
        }
        previous = driver;
      }
    }
  }

  /** The item of a case is folded away if it does what the default does, yet names a state. */
  private static boolean testsForCode(Cell cell, Netlist netlist) {
    return cell instanceof Cell.Equal(Signal a, Signal b)
        && b.isKnown()
        && a.all(net -> netlist.driver(net) instanceof Register);
  }
}
