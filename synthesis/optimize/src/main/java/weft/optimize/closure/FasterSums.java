package weft.optimize.closure;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.device.DelayModel;
import weft.device.Resource;
import weft.device.Target;
import weft.logic.Fabric;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.gates.GateGraph;

/** Other forms for the adders and comparators whose carry chains are on critical paths. */
final class FasterSums {
  /** The levels of LUTs that getting onto a chain and off it costs, with the logic not merged. */
  private static final double CHAIN_LEVELS = 2.5;

  /** The levels of LUTs that choosing between two upper halves costs. */
  private static final double CHOICE_LEVELS = 1.5;

  private final Netlist netlist;
  private final Target target;

  /** Mapping dissolves logic but keeps the cells of a chain, which have their operator's origin. */
  private final Set<Origin> criticalChains = Collections.newSetFromMap(new IdentityHashMap<>());

  private boolean hasChanged;

  private FasterSums(Attempt attempt, Target target) {
    this.target = target;
    netlist = attempt.source();
    Netlist mapped = attempt.mapped();
    for (int index = 0; index < mapped.cellCount(); index++) {
      if (mapped.cell(index) instanceof Instance instance
          && target.resource(instance.type()) == Resource.CARRY
          && !mapped.output(index).all(net -> !attempt.lateness().isCritical(net))) {
        criticalChains.add(mapped.origin(index));
      }
    }
  }

  /** Leaves to the LUT mapper those that a tree of LUTs may do sooner. */
  static Optional<Netlist> inLogic(Attempt attempt, Target target) {
    FasterSums pass = new FasterSums(attempt, target);
    return pass.apply(pass::moveToLogic);
  }

  /** Works out the upper half of a long sum for both carries, and lets the lower half choose. */
  static Optional<Netlist> bySelection(Attempt attempt, Target target) {
    FasterSums pass = new FasterSums(attempt, target);
    return pass.apply(pass::halve);
  }

  private Optional<Netlist> apply(Rewriter.Rule rule) {
    Netlist changed = Rewriter.rewrite(netlist, rule);
    return hasChanged ? Optional.of(changed) : Optional.empty();
  }

  private @Nullable Signal moveToLogic(int index, Rewriter rewriter) {
    double logicLevels;
    int width;
    switch (netlist.cell(index)) {
      case Cell.Add add -> {
        width = add.width();
        logicLevels = 1 + treeLevels(add.a(), add.b());
      }
      case Cell.Less less -> {
        width = less.a().width();
        logicLevels = 0.5 + treeLevels(less.a(), less.b());
      }
      default -> {
        return null;
      }
    }
    if (logicLevels >= CHAIN_LEVELS + rippleLevels(width) || !isOnCriticalChain(index)) {
      return null;
    }
    hasChanged = true;
    return rewriter
        .builder()
        .add(rewriter.mappedCell(index), GateGraph.asFastLogic(netlist.origin(index)));
  }

  /** Against a constant a LUT joins as many bits as it has inputs, and otherwise half as many. */
  private double treeLevels(Signal a, Signal b) {
    int variablePairs = 0;
    for (int bit = 0; bit < a.width(); bit++) {
      variablePairs += Net.isConstant(a.get(bit)) || Net.isConstant(b.get(bit)) ? 0 : 1;
    }
    double joined = variablePairs <= 1 ? target.lutSize() : (target.lutSize() + 1) / 2.0;
    return StrictMath.log(a.width()) / StrictMath.log(joined);
  }

  private double rippleLevels(int bits) {
    DelayModel delays = target.delays();
    int level = delays.lutDelay() + delays.wireDelay(Fabric.TYPICAL_FANOUT);
    return (double) bits * delays.carryDelay() / level;
  }

  private @Nullable Signal halve(int index, Rewriter rewriter) {
    if (!(netlist.cell(index) instanceof Cell.Add source)
        || rippleLevels(source.width() / 2) <= CHOICE_LEVELS
        || !isOnCriticalChain(index)) {
      return null;
    }
    hasChanged = true;
    Builder builder = rewriter.builder();
    Cell.Add add = source.map(rewriter::map);
    int half = add.width() / 2;
    Signal low =
        builder.add(
            new Cell.Add(
                add.a().slice(0, half).padded(half + 1, Net.ZERO),
                add.b().slice(0, half).padded(half + 1, Net.ZERO),
                add.carryIn()));
    Signal without = builder.add(new Cell.Add(add.a().from(half), add.b().from(half), Net.ZERO));
    Signal with = builder.add(new Cell.Add(add.a().from(half), add.b().from(half), Net.ONE));
    return Signal.concat(low.slice(0, half), builder.mux(low.top(), with, without));
  }

  private boolean isOnCriticalChain(int index) {
    return criticalChains.contains(netlist.origin(index));
  }
}
