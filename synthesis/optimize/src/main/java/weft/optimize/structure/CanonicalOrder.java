package weft.optimize.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.netlist.Cell;
import weft.netlist.CellOrder;
import weft.netlist.Connectivity;
import weft.netlist.Liveness;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/**
 * Numbers cells and nets by a walk back from the ports, so that nothing is left of the order of the
 * source's statements and files. Later passes break ties by these numbers, and a different tie can
 * move the result by several percent.
 */
public final class CanonicalOrder {
  private final Netlist netlist;
  private final Fingerprints fingerprints;
  private final boolean[] entered;

  /** Logic, each cell after those that it reads; and all other cells, as the walk meets them. */
  private final IntArrayList logic = new IntArrayList();

  private final IntArrayList others = new IntArrayList();
  private final IntArrayList stack = new IntArrayList();
  private int othersWalked;

  private CanonicalOrder(Netlist netlist) {
    this.netlist = netlist;
    fingerprints = new Fingerprints(netlist);
    entered = new boolean[netlist.cellCount()];
  }

  /** Takes a folded netlist. */
  public static Netlist run(Netlist netlist) {
    CanonicalOrder pass = new CanonicalOrder(netlist);
    IntArrayList order = pass.order();
    Rewriter rewriter = new Rewriter(netlist);
    for (int index : pass.others.toIntArray()) {
      rewriter.map(netlist.output(index));
    }
    return rewriter.run(order.toIntArray(), pass::withInverters);
  }

  private IntArrayList order() {
    IntArrayList order = new IntArrayList();
    for (Port port : netlist.ports()) {
      for (int net : port.value().toArray()) {
        if (netlist.driver(net) instanceof Cell.Input && !entered[netlist.driverIndex(net)]) {
          entered[netlist.driverIndex(net)] = true;
          order.add(netlist.driverIndex(net));
        }
      }
    }
    for (Port port : netlist.ports()) {
      pushDrivers(List.of(port.drive()));
      walk();
    }
    for (int index : unreadRoots()) {
      stack.push(index);
      walk();
    }
    order.addAll(logic);
    order.addAll(others);
    for (int index = 0; index < entered.length; index++) {
      if (!entered[index]) {
        order.add(index);
      }
    }
    return order;
  }

  private IntArrayList unreadRoots() {
    IntArrayList roots = new IntArrayList();
    for (int index = 0; index < entered.length; index++) {
      if (!entered[index] && Liveness.isRoot(netlist.cell(index), netlist.origin(index))) {
        roots.add(index);
      }
    }
    roots.sort((int one, int other) -> Long.compare(fingerprint(one), fingerprint(other)));
    return roots;
  }

  private long fingerprint(int index) {
    return fingerprints.of(netlist.cell(index));
  }

  private void walk() {
    while (!stack.isEmpty() || othersWalked < others.size()) {
      if (stack.isEmpty()) {
        pushDrivers(fingerprints.operands(netlist.cell(others.getInt(othersWalked++))));
      } else {
        visit(stack.popInt());
      }
    }
  }

  /** A complemented index marks the return to a cell whose drivers are all placed. */
  private void visit(int index) {
    if (index < 0) {
      logic.add(~index);
    } else if (!entered[index]) {
      entered[index] = true;
      if (CellOrder.isOrdered(netlist.cell(index))) {
        stack.push(~index);
        pushDrivers(fingerprints.operands(netlist.cell(index)));
      } else {
        others.add(index);
      }
    }
  }

  private void pushDrivers(List<Signal> operands) {
    for (Signal operand : operands.reversed()) {
      for (int bit = operand.width() - 1; bit >= 0; bit--) {
        int driver = netlist.driverIndex(uninverted(operand.get(bit)));
        if (driver != Connectivity.NO_CELL && !entered[driver]) {
          stack.push(driver);
        }
      }
    }
  }

  private int uninverted(int net) {
    return netlist.driver(net) instanceof Cell.Not(Signal a) ? a.get(netlist.bitOf(net)) : net;
  }

  /** Each inverter is built for the first cell that reads it, whichever cell had it before. */
  private @Nullable Signal withInverters(int index, Rewriter rewriter) {
    for (Signal operand : fingerprints.operands(netlist.cell(index))) {
      IntArrayList inverted = new IntArrayList();
      for (int bit = 0; bit < operand.width(); bit++) {
        if (netlist.driver(operand.get(bit)) instanceof Cell.Not) {
          inverted.add(operand.get(bit));
        }
      }
      if (!inverted.isEmpty()) {
        invert(Signal.of(inverted.toIntArray()), rewriter);
      }
    }
    return null;
  }

  private void invert(Signal nets, Rewriter rewriter) {
    Cell.Not inverters = new Cell.Not(rewriter.map(nets.map(this::uninverted)));
    Signal built =
        rewriter.builder().add(inverters, netlist.origin(netlist.driverIndex(nets.get(0))));
    for (int bit = 0; bit < nets.width(); bit++) {
      rewriter.substitute(nets.get(bit), built.get(bit));
    }
  }
}
