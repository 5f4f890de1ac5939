package weft.optimize.arithmetic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.CellOrder;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/**
 * Makes one chain serve all that is asked of two operands: their difference, their order as signed
 * and as unsigned numbers, and with their equality the opposite order.
 */
public final class ShareComparisons {
  private record Operands(Signal a, Signal b) {
    Operands lowest() {
      return resized(1);
    }

    Operands resized(int width) {
      return new Operands(a.resized(width, false), b.resized(width, false));
    }

    /** The same for any order of the two nets at each bit, as equality does not care. */
    Operands unordered() {
      return new Operands(
          Signal.generate(a.width(), bit -> Math.max(a.get(bit), b.get(bit))),
          Signal.generate(a.width(), bit -> Math.min(a.get(bit), b.get(bit))));
    }
  }

  /** Many comparisons that start with the same two bits are seldom of one pair of numbers. */
  private static final int MOST_CANDIDATES = 8;

  private final Netlist netlist;

  /** Where each cell comes in an order from inputs to outputs. */
  private final int[] places;

  private final Map<Cell.Less, Integer> comparisons = new HashMap<>();
  private final Map<Operands, List<Operands>> byLowestBits = new HashMap<>();
  private final Set<Operands> equalities = new HashSet<>();

  /** For each subtractor, the comparison whose borrow chain gives its result. */
  private final Map<Integer, Operands> subtractions = new HashMap<>();

  private final Set<Operands> subtracted = new HashSet<>();

  private ShareComparisons(Netlist netlist) {
    this.netlist = netlist;
    int[] order = CellOrder.of(netlist);
    places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
  }

  public static Netlist run(Netlist netlist) {
    ShareComparisons pass = new ShareComparisons(netlist);
    for (int index = 0; index < netlist.cellCount(); index++) {
      pass.noteComparison(index);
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

  private void noteComparison(int index) {
    if (netlist.cell(index) instanceof Cell.Equal(Signal a, Signal b)) {
      equalities.add(new Operands(a, b).unordered());
    } else if (netlist.cell(index) instanceof Cell.Less less && !less.b().isConstant()) {
      comparisons.put(less, index);
      Operands operands = new Operands(less.a(), less.b());
      byLowestBits.computeIfAbsent(operands.lowest(), _ -> new ArrayList<>()).add(operands);
    }
  }

  /** The difference may be cut shorter than the operands, or be of operands extended with zeros. */
  private void noteSubtraction(int index, Signal minuend, Signal inverted) {
    Operands own = new Operands(minuend, inverted.map(this::inverse));
    byLowestBits.getOrDefault(own.lowest(), List.of()).stream()
        .limit(MOST_CANDIDATES)
        .filter(compared -> compared.resized(minuend.width()).equals(own))
        .filter(compared -> 2 * minuend.width() > compared.a().width())
        .filter(compared -> comesBefore(compared.a(), index) && comesBefore(compared.b(), index))
        .findFirst()
        .ifPresent(
            compared -> {
              subtractions.put(index, compared);
              subtracted.add(compared);
            });
  }

  /** The upper bits of a comparison could be made from the difference, which would be a loop. */
  private boolean comesBefore(Signal operand, int subtractor) {
    return operand.all(
        net -> {
          Cell driver = netlist.driver(net);
          return driver == null
              || !driver.isCombinational()
              || places[netlist.driverIndex(net)] < places[subtractor];
        });
  }

  private int inverse(int net) {
    if (Net.isKnown(net)) {
      return Net.of(net == Net.ZERO);
    }
    return netlist.driver(net) instanceof Cell.Not(Signal a) ? a.get(netlist.bitOf(net)) : Net.X;
  }

  private @Nullable Signal replace(int index, Rewriter rewriter) {
    Operands subtraction = subtractions.get(index);
    if (subtraction != null) {
      return withBorrow(subtraction, rewriter).resized(netlist.cell(index).width(), true);
    }
    if (!(netlist.cell(index) instanceof Cell.Less less)) {
      return null;
    }
    Cell.Less opposite = new Cell.Less(less.b(), less.a(), less.signed());
    if (!followsFrom(opposite, index)) {
      return Signal.of(compare(less, rewriter));
    }
    Builder builder = rewriter.builder();
    int equal = builder.equal(rewriter.map(less.a()), rewriter.map(less.b()));
    return Signal.of(builder.not(builder.or(compare(opposite, rewriter), equal)));
  }

  /** Of two opposite comparisons, the one with a subtractor is built, or else the first. */
  private boolean followsFrom(Cell.Less opposite, int index) {
    Operands operands = new Operands(opposite.a(), opposite.b());
    if (!equalities.contains(operands.unordered())
        || subtracted.contains(new Operands(opposite.b(), opposite.a()))) {
      return false;
    }
    Integer other = comparisons.get(opposite);
    return other != null && (other < index || subtracted.contains(operands));
  }

  private int compare(Cell.Less less, Rewriter rewriter) {
    Signal a = less.a();
    Signal b = less.b();
    Builder builder = rewriter.builder();
    int below;
    if (subtracted.contains(new Operands(a, b))) {
      below = withBorrow(new Operands(a, b), rewriter).top();
    } else if (comparisons.containsKey(new Cell.Less(a, b, false))) {
      below = builder.less(rewriter.map(a), rewriter.map(b), false);
    } else {
      return builder.add(less.map(rewriter::map)).only();
    }
    // Operands of different signs are in the opposite order as signed numbers.
    Signal signs = less.signed() ? rewriter.map(Signal.of(a.top(), b.top())) : Signal.EMPTY;
    return builder.xor(below, builder.parity(signs));
  }

  private static Signal withBorrow(Operands operands, Rewriter rewriter) {
    Operands wider = operands.resized(operands.a().width() + 1);
    return rewriter.builder().difference(rewriter.map(wider.a()), rewriter.map(wider.b()));
  }
}
