package weft.optimize.arithmetic;

import org.jspecify.annotations.Nullable;
import weft.logic.Goal;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.OptimizeProblem;
import weft.optimize.PassContext;
import weft.timing.Constraints;
import weft.timing.Timer;

/** Builds the multipliers that no DSP block took, and all dividers, from adders and logic. */
public final class LowerProducts {
  /** A 1024 by 1024 array, which is past the capacity of any FPGA. */
  private static final long MAX_ADDER_BITS = 1 << 20;

  private final PassContext context;

  /** Only if a clock goal may ask for faster multipliers than the options do. */
  private final @Nullable Timer timer;

  private LowerProducts(Netlist netlist, Constraints constraints, PassContext context) {
    this.context = context;
    boolean mayHurry = constraints.hasGoal() && context.options().goal() != Goal.SPEED;
    timer = mayHurry ? Timer.of(netlist, constraints, context.target().delays()) : null;
  }

  public static Netlist run(Netlist netlist, Constraints constraints, PassContext context) {
    if (!netlist.has(Cell.Multiply.class) && !netlist.has(Cell.Divide.class)) {
      return netlist;
    }
    return Rewriter.rewrite(netlist, new LowerProducts(netlist, constraints, context)::lower);
  }

  private @Nullable Signal lower(int index, Rewriter rewriter) {
    Builder builder = rewriter.builder();
    Cell source = rewriter.source().cell(index);
    if (source instanceof Cell.Multiply cell) {
      requireFit(cell.a(), cell.b(), "multiplier", builder);
      Multipliers multipliers =
          new Multipliers(
              builder,
              context.target().carryChains().orElse(null),
              goalFor(rewriter.source().output(index)));
      return multipliers.product(rewriter.map(cell.a()), rewriter.map(cell.b()));
    }
    if (source instanceof Cell.Divide cell) {
      requireFit(cell.a(), cell.b(), "divider", builder);
      return new Dividers(builder).build(cell.map(rewriter::map));
    }
    return null;
  }

  private Goal goalFor(Signal product) {
    boolean isLate = timer != null && timer.slack(product.top()) < 0;
    return isLate ? Goal.SPEED : context.options().goal();
  }

  private void requireFit(Signal a, Signal b, String operator, Builder builder) {
    if ((long) a.signedWidth() * b.signedWidth() > MAX_ADDER_BITS + 2L * a.width() + 1) {
      var span = builder.currentOrigin().span();
      throw context
          .diagnostics()
          .fatal(OptimizeProblem.OPERATOR_TOO_LARGE.at(span, a.width(), operator, MAX_ADDER_BITS));
    }
  }
}
