package weft.optimize.arithmetic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/**
 * Makes one chain serve all that is asked of two operands: their difference, and their order as
 * signed and as unsigned numbers.
 */
public final class ShareComparisons {
  private record Operands(Signal a, Signal b) {}

  private final Netlist netlist;
  private final Set<Cell.Less> comparisons = new HashSet<>();
  private final Map<Integer, Operands> subtractions = new HashMap<>();
  private final Set<Operands> subtracted = new HashSet<>();

  private ShareComparisons(Netlist netlist) {
    this.netlist = netlist;
  }

  public static Netlist run(Netlist netlist) {
    ShareComparisons pass = new ShareComparisons(netlist);
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Cell.Less less && !less.b().isConstant()) {
        pass.comparisons.add(less);
      }
    }
    if (pass.comparisons.isEmpty()) {
      return netlist;
    }
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Cell.Add(Signal a, Signal b, int carry)
          && carry == Net.ONE) {
        pass.noteSubtraction(index, a, b);
        pass.noteSubtraction(index, b, a);
      }
    }
    return Rewriter.rewrite(netlist, pass::replace);
  }

  private void noteSubtraction(int index, Signal minuend, Signal inverted) {
    Signal subtrahend =
        inverted.map(
            net ->
                netlist.driver(net) instanceof Cell.Not(Signal a)
                    ? a.get(netlist.bitOf(net))
                    : Net.X);
    if (comparisons.contains(new Cell.Less(minuend, subtrahend, false))
        || comparisons.contains(new Cell.Less(minuend, subtrahend, true))) {
      subtractions.put(index, new Operands(minuend, subtrahend));
      subtracted.add(new Operands(minuend, subtrahend));
    }
  }

  private @Nullable Signal replace(int index, Rewriter rewriter) {
    Operands subtraction = subtractions.get(index);
    if (subtraction != null) {
      return withBorrow(subtraction, rewriter).slice(0, subtraction.a().width());
    }
    if (!(netlist.cell(index) instanceof Cell.Less(Signal a, Signal b, boolean signed))) {
      return null;
    }
    Builder builder = rewriter.builder();
    int below;
    if (subtracted.contains(new Operands(a, b))) {
      below = withBorrow(new Operands(a, b), rewriter).top();
    } else if (signed && comparisons.contains(new Cell.Less(a, b, false))) {
      below = builder.less(rewriter.map(a), rewriter.map(b), false);
    } else {
      return null;
    }
    // Operands of different signs are in the opposite order as signed numbers.
    Signal signs = signed ? rewriter.map(Signal.of(a.top(), b.top())) : Signal.EMPTY;
    return Signal.of(builder.xor(below, builder.parity(signs)));
  }

  private static Signal withBorrow(Operands operands, Rewriter rewriter) {
    int width = operands.a().width() + 1;
    return rewriter
        .builder()
        .difference(
            rewriter.map(operands.a()).resized(width, false),
            rewriter.map(operands.b()).resized(width, false));
  }
}
