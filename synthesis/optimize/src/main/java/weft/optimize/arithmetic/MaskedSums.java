package weft.optimize.arithmetic;

import org.jspecify.annotations.Nullable;
import weft.logic.Goal;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.CellOrder;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/**
 * Rewrites {@code s ? a + b : a} as {@code a + (s ? b : 0)}, and likewise {@code s ? b - a : a}.
 * Where a chain has a LUT in front, the mask fits into it and the multiplexer goes. The select then
 * has the chain before it, so it must not wait for arithmetic itself, unless only area counts.
 */
final class MaskedSums {
  private final Netlist netlist;
  private final Loads loads;

  /** Whether each cell's output waits for an adder or comparator. */
  private final boolean[] isLate;

  private MaskedSums(Netlist netlist, Goal goal) {
    this.netlist = netlist;
    loads = new Loads(netlist);
    isLate = new boolean[netlist.cellCount()];
    for (int index : CellOrder.of(netlist)) {
      Cell cell = netlist.cell(index);
      isLate[index] =
          goal != Goal.AREA
              && cell.isCombinational()
              && (cell instanceof Cell.Add
                  || cell instanceof Cell.Less
                  || !cell.inputs().stream().allMatch(input -> input.all(this::isEarly)));
    }
  }

  static Netlist run(Netlist netlist, Goal goal) {
    return Rewriter.rewrite(netlist, new MaskedSums(netlist, goal)::replace);
  }

  private boolean isEarly(int net) {
    return Net.isConstant(net) || !isLate[netlist.driverIndex(net)];
  }

  private @Nullable Signal replace(int index, Rewriter rewriter) {
    if (!(netlist.cell(index) instanceof Cell.Mux mux) || !isEarly(mux.select())) {
      return null;
    }
    Signal whenTrue = masked(index, mux.ifTrue(), mux.ifFalse(), true, rewriter);
    return whenTrue != null
        ? whenTrue
        : masked(index, mux.ifFalse(), mux.ifTrue(), false, rewriter);
  }

  private @Nullable Signal masked(
      int index, Signal sum, Signal kept, boolean addsWhile, Rewriter rewriter) {
    int adder = netlist.driverIndex(sum.get(0));
    if (!(netlist.driver(sum.get(0)) instanceof Cell.Add add)
        || !netlist.output(adder).equals(sum)
        || !sum.all(net -> loads.count(net) == 1)) {
      return null;
    }
    boolean isFirst = add.a().equals(kept) || isInverse(add.a(), kept);
    if (!isFirst && !add.b().equals(kept) && !isInverse(add.b(), kept)) {
      return null;
    }
    Builder builder = rewriter.builder();
    int select = rewriter.map(((Cell.Mux) netlist.cell(index)).select());
    int adds = addsWhile ? select : builder.not(select);
    Signal operand =
        builder.mux(adds, rewriter.map(isFirst ? add.a() : add.b()), rewriter.map(kept));
    Signal addend = rewriter.map(isFirst ? add.b() : add.a()).unknownAsZero();
    Signal maskedAddend = builder.and(addend, Signal.filled(addend.width(), adds));
    int carry = builder.and(rewriter.map(add.carryIn()), adds);
    return builder.add(new Cell.Add(operand, maskedAddend, carry), netlist.origin(adder));
  }

  private boolean isInverse(Signal inverted, Signal plain) {
    return inverted
        .map(
            net ->
                netlist.driver(net) instanceof Cell.Not(Signal a)
                    ? a.get(netlist.bitOf(net))
                    : Net.X)
        .equals(plain);
  }
}
