package weft.optimize.structure;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.NetNames;
import weft.optimize.OptimizeProblem;
import weft.optimize.gates.Columnwise;

/**
 * Leaves no cycle among combinational cells, so that later passes can work in order.
 *
 * <p>Most cycles exist only between words, as in {@code c[4:1] = g | p & c[3:0]}, and vanish when
 * the cells are split into bits. A multiplexer that feeds itself is a latch. Any other loop is
 * real: it is reported and cut by a Keep.
 */
public final class BreakLoops {
  private BreakLoops() {}

  public static Netlist run(Netlist netlist, Diagnostics diagnostics) {
    Loops wordLoops = new Loops(netlist);
    if (!wordLoops.exist()) {
      return netlist;
    }
    Netlist bits =
        Rewriter.rewrite(
            netlist,
            (index, rewriter) -> wordLoops.contains(index) ? split(index, rewriter) : null);
    NetNames names = new NetNames(bits);
    Netlist latched = Rewriter.rewrite(bits, (index, rewriter) -> latch(index, rewriter, names));
    return cut(latched, diagnostics);
  }

  private static @Nullable Signal split(int index, Rewriter rewriter) {
    Cell cell = rewriter.mappedCell(index);
    Builder builder = rewriter.builder();
    if (Columnwise.applies(cell)) {
      return Signal.generate(
          cell.width(),
          bit -> builder.add(Columnwise.mapOperands(cell, word -> word.slice(bit, 1))).only());
    }
    return cell instanceof Cell.Add add ? ripple(add, builder) : null;
  }

  private static Signal ripple(Cell.Add add, Builder builder) {
    int[] sum = new int[add.width()];
    int carry = add.carryIn();
    for (int bit = 0; bit < sum.length; bit++) {
      int differ = builder.xor(add.a().get(bit), add.b().get(bit));
      sum[bit] = builder.xor(differ, carry);
      carry = builder.mux(differ, carry, add.a().get(bit));
    }
    return Signal.of(sum);
  }

  private static @Nullable Signal latch(int index, Rewriter rewriter, NetNames names) {
    Signal own = rewriter.source().output(index);
    if (!(rewriter.source().cell(index) instanceof Cell.Mux mux)
        || !(mux.ifTrue().equals(own) || mux.ifFalse().equals(own))) {
      return null;
    }
    Builder builder = rewriter.builder();
    boolean holdsIfFalse = mux.ifFalse().equals(own);
    int select = rewriter.map(mux.select());
    Signal data = rewriter.map(holdsIfFalse ? mux.ifTrue() : mux.ifFalse());
    Origin origin = names.origin(own.only());
    int open = holdsIfFalse ? select : builder.not(select);
    return builder.add(
        new Cell.Latch(open, data, Signal.of(Net.X), List.of(origin.name())), origin);
  }

  private static Netlist cut(Netlist netlist, Diagnostics diagnostics) {
    Loops loops = new Loops(netlist);
    report(netlist, loops, diagnostics);
    return Rewriter.rewrite(
        netlist,
        (index, rewriter) -> {
          if (!loops.closes(index)) {
            return null;
          }
          Builder builder = rewriter.builder();
          Cell.Keep cut = new Cell.Keep(builder.add(rewriter.mappedCell(index)));
          return builder.add(cut, builder.currentOrigin().anonymous());
        });
  }

  private static void report(Netlist netlist, Loops loops, Diagnostics diagnostics) {
    NetNames names = new NetNames(netlist);
    IntSet reported = new IntOpenHashSet();
    for (boolean namedOnly : new boolean[] {true, false}) {
      for (int index = 0; index < netlist.cellCount(); index++) {
        Origin origin = names.origin(netlist.firstNet(index));
        boolean named = !origin.name().isEmpty();
        if (loops.contains(index)
            && (named || !namedOnly)
            && reported.add(loops.component(index))) {
          String through = named ? "'" + origin.path() + "'" : "this expression";
          diagnostics.report(OptimizeProblem.COMBINATIONAL_LOOP, origin.span(), through);
        }
      }
    }
  }
}
