package weft.optimize.arithmetic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.CellOrder;
import weft.netlist.Connectivity;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.PassContext;

/**
 * Rebuilds {@code a + b + c + ...} as a tree, which is shallower than the chain that the source
 * spells and has narrower adders. Sums of tiny terms, as in a population count, and all sums on a
 * family without carry chains become trees of full adders.
 */
public final class BalanceSums {
  /** Terms this narrow on average would give chains that are mostly overhead. */
  private static final int WIDEST_COUNTED_TERM = 2;

  /** A sum's terms, each as wide as the sum, and its carry inputs. */
  private record Sum(List<Signal> terms, IntArrayList carries) {}

  private record Partial(Signal value, int level, int order) {}

  private final Netlist netlist;
  private final Loads loads;
  private final boolean onChains;
  private final boolean[] absorbed;
  private final @Nullable Sum[] sums;

  private BalanceSums(Netlist netlist, boolean onChains) {
    this.netlist = netlist;
    this.onChains = onChains;
    loads = new Loads(netlist);
    absorbed = new boolean[netlist.cellCount()];
    sums = new Sum[netlist.cellCount()];
  }

  public static Netlist run(Netlist start, PassContext context) {
    Netlist netlist = ConditionalIncrements.run(start);
    BalanceSums pass = new BalanceSums(netlist, context.target().carryChains().isPresent());
    int[] order = CellOrder.of(netlist);
    for (int i = order.length - 1; i >= 0; i--) {
      if (netlist.cell(order[i]) instanceof Cell.Add && !pass.absorbed[order[i]]) {
        pass.sums[order[i]] = pass.collect(order[i]);
      }
    }
    return Rewriter.rewrite(netlist, pass::rebuild);
  }

  private Sum collect(int root) {
    record Operand(Signal value, int reader) {}
    Cell.Add top = (Cell.Add) netlist.cell(root);
    Sum sum = new Sum(new ArrayList<>(), IntArrayList.of(top.carryIn()));
    List<Operand> pending =
        new ArrayList<>(List.of(new Operand(top.b(), root), new Operand(top.a(), root)));
    while (!pending.isEmpty()) {
      Operand operand = pending.removeLast();
      int inner = innerAdder(operand.value());
      Cell.Add parts =
          inner == Connectivity.NO_CELL ? null : split(operand.value(), inner, operand.reader());
      if (parts == null) {
        sum.terms().add(operand.value());
      } else {
        absorbed[inner] = true;
        sum.carries().add(parts.carryIn());
        pending.add(new Operand(parts.b(), inner));
        pending.add(new Operand(parts.a(), inner));
      }
    }
    return sum;
  }

  /** The adder that drives the highest variable bit of an operand. */
  private int innerAdder(Signal operand) {
    int width = operand.unsignedWidth();
    int index = width == 0 ? Connectivity.NO_CELL : netlist.driverIndex(operand.get(width - 1));
    boolean usable =
        index != Connectivity.NO_CELL
            && !absorbed[index]
            && netlist.cell(index) instanceof Cell.Add;
    return usable ? index : Connectivity.NO_CELL;
  }

  /** An operand as a sum at its own width, if it is an adder's whole result and its only use. */
  private Cell.@Nullable Add split(Signal operand, int inner, int reader) {
    Cell.Add add = (Cell.Add) netlist.cell(inner);
    Signal output = netlist.output(inner);
    int offset = 0;
    while (offset < operand.width() && operand.get(offset) != output.get(0)) {
      offset++;
    }
    int room = operand.width() - offset;
    boolean signed = operand.top() != Net.ZERO;
    boolean isExact =
        signed
            ? Math.max(add.a().signedWidth(), add.b().signedWidth()) < add.width()
            : Math.max(add.a().unsignedWidth(), add.b().unsignedWidth()) < add.width();
    if (room < add.width()
        || (room > add.width() && !isExact)
        || (offset > 0 && add.carryIn() != Net.ZERO)
        || !operand.from(offset).equals(output.resized(room, signed))
        || !isOnlyUse(output, reader)) {
      return null;
    }
    Signal a = Signal.concat(operand.slice(0, offset), add.a().resized(room, signed));
    Signal b = Signal.concat(Signal.filled(offset, Net.ZERO), add.b().resized(room, signed));
    return new Cell.Add(a, b, add.carryIn());
  }

  private boolean isOnlyUse(Signal output, int reader) {
    return loads.count(output.get(0)) == 1 && output.all(net -> loads.readOnlyBy(net, reader));
  }

  private @Nullable Signal rebuild(int index, Rewriter rewriter) {
    Sum sum = sums[index];
    if (sum == null || sum.terms().size() <= 2) {
      return null;
    }
    List<Signal> terms = sum.terms().stream().map(rewriter::map).toList();
    Signal carries = rewriter.map(Signal.of(sum.carries().toIntArray()));
    int bits = terms.stream().mapToInt(BalanceSums::significantBits).sum();
    if (!onChains || bits <= WIDEST_COUNTED_TERM * terms.size()) {
      return fullAdderTree(rewriter.builder(), terms, carries);
    }
    Sum fewer = withBitsAsCarries(terms, carries);
    return adderTree(rewriter.builder(), fewer.terms(), Signal.of(fewer.carries().toIntArray()));
  }

  /**
   * Saves an adder for each term of one bit that can enter as a carry, as in {@code a + b + carry}
   * and {@code a - b - borrow}. The term's upper bits cancel two carries of the same level.
   */
  private static Sum withBitsAsCarries(List<Signal> terms, Signal carries) {
    Sum sum = new Sum(new ArrayList<>(), new IntArrayList(carries.toArray()));
    for (Signal term : terms) {
      int fill = term.top();
      int first = sum.carries().indexOf(fill);
      int last = sum.carries().lastIndexOf(fill);
      if (Net.isKnown(fill) && first != last && term.from(1).isAll(fill)) {
        sum.carries().set(first, term.get(0));
        sum.carries().removeInt(last);
      } else {
        sum.terms().add(term);
      }
    }
    return sum;
  }

  private static int topBit(Signal term) {
    return Math.min(term.unsignedWidth(), term.signedWidth());
  }

  private static int significantBits(Signal term) {
    return Math.max(0, topBit(term) - term.trailingZeros());
  }

  /** Adds the two earliest terms first, and among those the two that end lowest. */
  private static Signal adderTree(Builder builder, List<Signal> terms, Signal carries) {
    PriorityQueue<Partial> queue =
        new PriorityQueue<>(
            Comparator.comparingInt(Partial::level)
                .thenComparing(partial -> !partial.value().isConstant())
                .thenComparingInt(partial -> topBit(partial.value()))
                .thenComparingInt(Partial::order));
    terms.forEach(term -> queue.add(new Partial(term, 0, queue.size())));
    for (int adder = 0; adder < carries.width(); adder++) {
      Partial first = queue.remove();
      Partial second = queue.remove();
      Signal sum = builder.add(new Cell.Add(first.value(), second.value(), carries.get(adder)));
      int level = sum.isConstant() ? 0 : second.level() + 1;
      queue.add(new Partial(sum, level, terms.size() + adder));
    }
    return queue.remove().value();
  }

  private static Signal fullAdderTree(Builder builder, List<Signal> terms, Signal carries) {
    int width = terms.getFirst().width();
    BitHeap heap = new BitHeap(builder, width);
    terms.forEach(term -> heap.add(term.unknownAsZero(), false));
    for (int carry : carries.unknownAsZero().toArray()) {
      heap.add(Signal.of(carry).resized(width, false), false);
    }
    return heap.sum();
  }
}
