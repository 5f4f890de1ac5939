package weft.optimize.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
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
  /** A partial result, and whether it is to be subtracted. */
  private record Term(Signal value, boolean negative) {}

  Signal product(Signal a, Signal b) {
    if (a.isKnown() || b.isKnown()) {
      return a.isKnown() ? byConstant(b, a) : byConstant(a, b);
    }
    return rowCount(a) < rowCount(b) ? byRows(b, a) : byRows(a, b);
  }

  private static int rowCount(Signal multiplier) {
    return Math.min(multiplier.unsignedWidth(), multiplier.signedWidth());
  }

  private static Signal shifted(Signal value, int distance) {
    return Signal.concat(Signal.filled(distance, Net.ZERO), value).slice(0, value.width());
  }

  /** One term for each non-zero digit of the constant's canonical signed-digit form. */
  private Signal byConstant(Signal a, Signal constant) {
    List<Term> terms = new ArrayList<>();
    BigInteger rest = constant.toNumber(true);
    for (int bit = 0; bit < a.width(); bit++, rest = rest.shiftRight(1)) {
      if (rest.testBit(0)) {
        // Three is as short with two ones, which needs no inverters.
        boolean negative = rest.testBit(1) && (rest.testBit(2) || rest.testBit(3));
        negative &= bit + 1 < a.width();
        terms.add(new Term(shifted(a, bit), negative));
        rest = negative ? rest.add(BigInteger.ONE) : rest;
      }
    }
    return total(terms, a.width());
  }

  private Signal byRows(Signal a, Signal b) {
    int rows = rowCount(b);
    boolean topIsSign = rows < b.width() && b.top() != Net.ZERO;
    int run = chains == null || chains.hasLutInFront() ? 1 : runLength(rows);
    List<Term> terms = new ArrayList<>();
    for (int first = 0; first < rows; first += run) {
      Signal sum = builder.and(shifted(a, first), Signal.filled(a.width(), b.get(first)));
      for (int row = first + 1; row < Math.min(first + run, rows); row++) {
        Signal addend = shifted(a, row);
        Signal changed =
            topIsSign && row == rows - 1
                ? builder.difference(sum, addend)
                : builder.sum(sum, addend);
        sum = builder.mux(b.get(row), changed, sum);
      }
      terms.add(new Term(sum, topIsSign && first == rows - 1));
    }
    return total(terms, a.width());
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

  private Signal total(List<Term> terms, int width) {
    if (terms.isEmpty()) {
      return Signal.filled(width, Net.ZERO);
    }
    if (chains == null) {
      BitHeap heap = new BitHeap(builder, width);
      terms.forEach(term -> heap.add(term.value(), term.negative()));
      return heap.sum();
    }
    Term total = tree(terms);
    return total.negative() ? builder.negation(total.value()) : total.value();
  }

  private Term tree(List<Term> terms) {
    if (terms.size() == 1) {
      return terms.getFirst();
    }
    int half = (terms.size() + 1) / 2;
    Term low = tree(terms.subList(0, half));
    Term high = tree(terms.subList(half, terms.size()));
    if (low.negative() == high.negative()) {
      return new Term(builder.sum(low.value(), high.value()), low.negative());
    }
    Term added = low.negative() ? high : low;
    Term subtracted = low.negative() ? low : high;
    return new Term(builder.difference(added.value(), subtracted.value()), false);
  }
}
