package weft.optimize.arithmetic;

import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.OptimizeProblem;
import weft.optimize.PassContext;

/** Builds the multipliers that no DSP block took, and all dividers, from adders and logic. */
public final class LowerProducts {
  /** A 1024 by 1024 array, which is past the capacity of any FPGA. */
  private static final long MAX_ADDER_BITS = 1 << 20;

  private LowerProducts() {}

  public static Netlist run(Netlist netlist, PassContext context) {
    if (!netlist.has(Cell.Multiply.class) && !netlist.has(Cell.Divide.class)) {
      return netlist;
    }
    return Rewriter.rewrite(netlist, (index, rewriter) -> lower(index, rewriter, context));
  }

  private static @Nullable Signal lower(int index, Rewriter rewriter, PassContext context) {
    Builder builder = rewriter.builder();
    Cell source = rewriter.source().cell(index);
    if (source instanceof Cell.Multiply cell) {
      requireFit(cell.a(), cell.b(), "multiplier", builder, context);
      Multipliers multipliers =
          new Multipliers(
              builder, context.target().carryChains().orElse(null), context.options().goal());
      return multipliers.product(rewriter.map(cell.a()), rewriter.map(cell.b()));
    }
    if (source instanceof Cell.Divide cell) {
      requireFit(cell.a(), cell.b(), "divider", builder, context);
      return new Dividers(builder).build(cell.map(rewriter::map));
    }
    return null;
  }

  private static void requireFit(
      Signal a, Signal b, String operator, Builder builder, PassContext context) {
    if ((long) a.signedWidth() * b.signedWidth() > MAX_ADDER_BITS + 2L * a.width() + 1) {
      var span = builder.currentOrigin().span();
      throw context
          .diagnostics()
          .fatal(OptimizeProblem.OPERATOR_TOO_LARGE.at(span, a.width(), operator, MAX_ADDER_BITS));
    }
  }
}
