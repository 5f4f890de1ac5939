package weft.optimize.arithmetic;

import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/**
 * Rewrites {@code s ? n + 1 : n} as {@code n + s} where such steps follow each other, as in a loop
 * that counts ones, so that they form one sum. A single step stays: its late select costs less time
 * behind the adder than in front of it.
 */
final class ConditionalIncrements {
  private ConditionalIncrements() {}

  static Netlist run(Netlist netlist) {
    Loads loads = new Loads(netlist);
    boolean[] chained = new boolean[netlist.cellCount()];
    boolean found = false;
    for (int index = 0; index < chained.length; index++) {
      if (netlist.cell(index) instanceof Cell.Mux mux && isStep(netlist, index, loads)) {
        int before = netlist.driverIndex(mux.ifFalse().get(0));
        if (before != Netlist.NO_CELL && isStep(netlist, before, loads)) {
          chained[index] = true;
          chained[before] = true;
          found = true;
        }
      }
    }
    if (!found) {
      return netlist;
    }
    return Rewriter.rewrite(
        netlist,
        (index, rewriter) ->
            chained[index] && rewriter.mappedCell(index) instanceof Cell.Mux mux
                ? rewriter
                    .builder()
                    .add(new Cell.Add(mux.ifFalse(), Signal.constant(mux.width(), 0), mux.select()))
                : null);
  }

  private static boolean isStep(Netlist netlist, int index, Loads loads) {
    if (!(netlist.cell(index) instanceof Cell.Mux mux)) {
      return false;
    }
    int adder = netlist.driverIndex(mux.ifTrue().get(0));
    Cell increment = new Cell.Add(mux.ifFalse(), Signal.constant(mux.width(), 1), Net.ZERO);
    return adder != Netlist.NO_CELL
        && netlist.cell(adder).equals(increment)
        && netlist.output(adder).equals(mux.ifTrue())
        && mux.ifTrue().all(net -> loads.readOnlyBy(net, index));
  }
}
