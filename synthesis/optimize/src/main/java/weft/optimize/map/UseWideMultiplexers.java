package weft.optimize.map;

import org.jspecify.annotations.Nullable;
import weft.device.DelayModel;
import weft.device.WideMultiplexers;
import weft.logic.Goal;
import weft.logic.truth.Truth;
import weft.netlist.Cell;
import weft.netlist.CellOrder;
import weft.netlist.Loads;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.PassContext;
import weft.timing.Constraints;
import weft.timing.Timer;

/**
 * Rebuilds the top of a tree of LUTs as wide multiplexers over LUTs, where that takes fewer LUTs,
 * or no more and less time on a critical path.
 *
 * <p>A multiplexer is a Shannon expansion. Fixing its select shrinks the functions on either side,
 * which can then take in the LUTs below them. So it does not matter how the mapper happened to cut
 * the logic, and a 16:1 choice of five LUTs becomes four.
 */
public final class UseWideMultiplexers {
  /** A way to compute a function, with all the LUTs of the tree that it needs. */
  private sealed interface Plan {
    int luts();

    long arrival();
  }

  private record Leaf(LutTable table, int luts, long arrival) implements Plan {}

  private record Choice(int level, int select, Plan low, Plan high, int luts, long arrival)
      implements Plan {}

  /** The values of the selects above a point, the nearest first. */
  private record Selects(int net, boolean value, @Nullable Selects outer) {}

  private final Netlist netlist;
  private final WideMultiplexers multiplexers;
  private final DelayModel delays;
  private final int lutSize;
  private final Goal goal;
  private final Loads loads;
  private final int[] order;
  private final LutTrees trees;
  private final Timer timer;
  private final @Nullable Plan[] plans;

  private UseWideMultiplexers(
      Netlist netlist,
      WideMultiplexers multiplexers,
      Constraints constraints,
      PassContext context) {
    this.netlist = netlist;
    this.multiplexers = multiplexers;
    delays = context.target().delays();
    lutSize = context.target().lutSize();
    goal = context.options().goal();
    loads = new Loads(netlist);
    order = CellOrder.of(netlist);
    trees = new LutTrees(netlist, loads, order);
    timer = Timer.forOptimisation(netlist, constraints, delays);
    plans = new Plan[netlist.cellCount()];
  }

  public static Netlist run(Netlist netlist, Constraints constraints, PassContext context) {
    return context
        .target()
        .wideMultiplexers()
        .map(kind -> new UseWideMultiplexers(netlist, kind, constraints, context).run())
        .orElse(netlist);
  }

  private Netlist run() {
    boolean[] needed = new boolean[netlist.netCount()];
    for (int i = order.length - 1; i >= 0; i--) {
      int net = netlist.firstNet(order[i]);
      LutTable table = netlist.cell(order[i]) instanceof Cell.Lut ? trees.table(net) : null;
      if (table != null && (needed[net] || trees.branch(net) == null)) {
        Plan plan = choose(net, table);
        plans[order[i]] = plan instanceof Choice ? plan : null;
        markInputs(plan, needed);
      }
    }
    return Rewriter.rewrite(
        netlist,
        (index, rewriter) -> {
          Plan plan = plans[index];
          return plan == null ? null : Signal.of(build(plan, rewriter));
        });
  }

  private static void markInputs(Plan plan, boolean[] needed) {
    switch (plan) {
      case Leaf leaf -> {
        for (int net : leaf.table().inputs().toArray()) {
          needed[net] = true;
        }
      }
      case Choice choice -> {
        needed[choice.select()] = true;
        markInputs(choice.low(), needed);
        markInputs(choice.high(), needed);
      }
    }
  }

  private int build(Plan plan, Rewriter rewriter) {
    Cell cell =
        switch (plan) {
          case Leaf leaf -> leaf.table().lut().map(rewriter::map);
          case Choice choice ->
              multiplexers.primitive(
                  choice.level(),
                  rewriter.map(choice.select()),
                  build(choice.low(), rewriter),
                  build(choice.high(), rewriter));
        };
    return rewriter.builder().add(cell).only();
  }

  /** The best plan for a LUT, which may be to leave it as it is. */
  private Plan choose(int net, LutTable table) {
    Plan present = leaf(table);
    long slack = goal == Goal.AREA ? Timer.UNTIMED : timer.slack(net);
    int step = delays.lutDelay() + delays.wireDelay(1);
    boolean isCritical = slack < step;
    Plan best = present;
    for (int level = 1; level <= multiplexers.levels() && 1 << level <= trees.size(net); level++) {
      Plan plan = plan(table, null, level);
      if (plan != null && plan.arrival() - present.arrival() <= Math.max(slack, 0)) {
        boolean isFaster = isCritical && plan.arrival() + step / 4 < best.arrival();
        best = plan.luts() < best.luts() || (plan.luts() == best.luts() && isFaster) ? plan : best;
      }
    }
    return best;
  }

  /** The cheapest full tree of multiplexers of a height, or null if the function has none. */
  private @Nullable Plan plan(LutTable start, @Nullable Selects selects, int level) {
    LutTable table = grown(start, selects, Math.min(lutSize + level, Truth.MAX_VARIABLES));
    if (table.width() == 0) {
      return null;
    }
    if (level == 0) {
      return leaf(table);
    }
    Plan best = null;
    for (int select : table.inputs().toArray()) {
      Plan plan = expansion(table, select, selects, level);
      if (plan != null && (best == null || isBetter(plan, best))) {
        best = plan;
      }
    }
    return best;
  }

  private static boolean isBetter(Plan plan, Plan other) {
    return plan.luts() == other.luts()
        ? plan.arrival() < other.arrival()
        : plan.luts() < other.luts();
  }

  private @Nullable Plan expansion(
      LutTable table, int select, @Nullable Selects selects, int level) {
    LutTable whenLow = table.given(select, false);
    LutTable whenHigh = table.given(select, true);
    // Several levels pay only on real multiplexers, whose selects hide other inputs.
    boolean hidesInputs = Math.min(whenLow.width(), whenHigh.width()) < table.width() - 1;
    if (whenLow.width() == 0 || whenHigh.width() == 0 || (level > 1 && !hidesInputs)) {
      return null;
    }
    Plan low = plan(whenLow, new Selects(select, false, selects), level - 1);
    Plan high = low == null ? null : plan(whenHigh, new Selects(select, true, selects), level - 1);
    if (low == null || high == null) {
      return null;
    }
    int luts = low.luts() + high.luts() + (trees.branch(select) == null ? 0 : trees.size(select));
    long latest = Math.max(Math.max(low.arrival(), high.arrival()), arrivalAtLoad(select));
    return new Choice(level, select, low, high, luts, latest + multiplexers.delay());
  }

  /** Takes branches into a function for as long as it stays within a width. */
  private LutTable grown(LutTable start, @Nullable Selects selects, int width) {
    LutTable table = start;
    int input = 0;
    while (input < table.width()) {
      int net = table.inputs().get(input);
      LutTable branch = trees.branch(net);
      LutTable larger = branch == null ? null : table.through(net, given(branch, selects));
      boolean fits = larger != null && larger.width() <= width;
      table = larger != null && fits ? larger : table;
      input = fits ? 0 : input + 1;
    }
    return table;
  }

  private static LutTable given(LutTable table, @Nullable Selects selects) {
    return selects == null
        ? table
        : given(table.given(selects.net(), selects.value()), selects.outer());
  }

  private Leaf leaf(LutTable table) {
    long latest = 0;
    for (int input = 0; input < table.width(); input++) {
      latest = Math.max(latest, arrivalAtLoad(table.inputs().get(input)));
    }
    return new Leaf(table, 1 + trees.lutsBelow(table), latest + delays.lutDelay());
  }

  private long arrivalAtLoad(int net) {
    return timer.arrival(net) + delays.wireDelay(loads.count(net));
  }
}
