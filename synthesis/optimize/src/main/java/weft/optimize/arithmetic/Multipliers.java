package weft.optimize.arithmetic;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import weft.device.CarryChains;
import weft.logic.Goal;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * Multipliers in logic.
 *
 * <p>On carry chains a row is {@code bit ? sum + a : sum}, which is one LUT for each bit as the
 * choice fits into the adder's own LUT. Short runs of such rows are joined by a tree of adders.
 * Where the LUT is in front of the chain it masks the rows, which all go straight into the tree.
 * Without chains, the partial products go through a tree of full adders.
 */
record Multipliers(Builder builder, @Nullable CarryChains chains, Goal goal) {
  Signal product(Signal a, Signal b) {
    if (a.isKnown() || b.isKnown()) {
      return a.isKnown() ? byConstant(b, a) : byConstant(a, b);
    }
    if (a.equals(b)) {
      return square(a);
    }
    return rowCount(a) < rowCount(b) ? byRows(b, a) : byRows(a, b);
  }

  private static int rowCount(Signal multiplier) {
    return Math.min(multiplier.unsignedWidth(), multiplier.signedWidth());
  }

  private Signal byConstant(Signal a, Signal constant) {
    Summation product = new Summation(builder, chains != null, a.width());
    product.addMultiple(a, constant.toNumber(true), 0);
    return product.total();
  }

  private Signal byRows(Signal a, Signal b) {
    int rows = rowCount(b);
    boolean topIsSign = rows < b.width() && b.top() != Net.ZERO;
    return total(b.slice(0, rows), row -> Summation.shifted(a, row), topIsSign);
  }

  /**
   * Each product of two different bits occurs twice, so a row needs only the bits above its own.
   */
  private Signal square(Signal a) {
    int rows = Math.min(rowCount(a), Math.ceilDiv(a.width(), 2));
    boolean endsInSign = rows == a.signedWidth() && a.top() != Net.ZERO;
    return total(
        a.slice(0, rows),
        row -> {
          Signal above = endsInSign && row == rows - 1 ? Signal.EMPTY : a.from(row + 1);
          Signal addend = Signal.concat(Signal.of(Net.ONE, Net.ZERO), above);
          return Summation.shifted(addend.resized(a.width(), true), 2 * row);
        },
        false);
  }

  /** The sum of the rows whose bits are set. */
  private Signal total(Signal bits, IntFunction<Signal> addendOfRow, boolean subtractsLast) {
    int rows = bits.width();
    int width = addendOfRow.apply(0).width();
    int run = chains == null || chains.hasLutInFront() ? 1 : runLength(rows);
    Summation product = new Summation(builder, chains != null, width);
    for (int first = 0; first < rows; first += run) {
      Signal sum = builder.and(addendOfRow.apply(first), Signal.filled(width, bits.get(first)));
      for (int row = first + 1; row < Math.min(first + run, rows); row++) {
        Signal addend = addendOfRow.apply(row);
        Signal changed =
            subtractsLast && row == rows - 1
                ? builder.difference(sum, addend)
                : builder.sum(sum, addend);
        sum = builder.mux(bits.get(row), changed, sum);
      }
      product.add(sum, subtractsLast && first == rows - 1, 0);
    }
    return product.total();
  }

  /** Each run costs one adder more than its rows, and each row in it one adder's delay. */
  private int runLength(int rows) {
    int longest =
        switch (goal) {
          case AREA -> rows;
          case BALANCED -> 4;
          case SPEED -> 2;
        };
    return rows <= longest ? rows : Math.ceilDiv(rows, Math.ceilDiv(rows, longest));
  }
}
