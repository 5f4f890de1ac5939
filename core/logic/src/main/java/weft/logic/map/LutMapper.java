package weft.logic.map;

import java.util.Arrays;
import weft.logic.Aig;
import weft.logic.Fabric;
import weft.logic.LogicOptions;
import weft.logic.cut.Cuts;
import weft.logic.graph.Choices;
import weft.logic.graph.Choices.Style;
import weft.logic.graph.Gates;
import weft.logic.graph.Luts;

/**
 * Maps gates with choices to LUTs: finds the cuts once, settles on the deadlines, and recovers
 * area.
 *
 * <p>Area flow mixes structures that share logic in incompatible ways, and can end worse than any
 * one of them. So further covers start from the fanouts of one style alone, and are crossed in.
 */
public final class LutMapper {
  /**
   * How hard to try.
   *
   * @param cuts kept for each node, at least two
   * @param styles how many of the styles give a cover of their own
   * @param wanderingPasses passes of exact area that also change between cuts of equal area
   */
  public record Limits(int cuts, int styles, int wanderingPasses) {}

  /** The gates that read a node share LUTs, as the two at a multiplexer's select do. */
  private static final double LUTS_PER_READER = 0.7;

  private static final int FLOW_PASSES = 3;
  private static final int MENDING_PASSES = 2;

  /** Cuts kept besides, for each input that the widest function has over a LUT. */
  private static final int CUTS_PER_WIDTH = 4;

  private static final int MOST_RELAXATIONS = 8;

  private final Choices choices;
  private final Gates gates;
  private final int[] order;
  private final Fabric fabric;
  private final Objective objective;
  private final Cuts cuts;

  private LutMapper(Choices choices, LogicOptions options, int cutLimit) {
    this.choices = choices;
    order = choices.close();
    gates = choices.gates();
    fabric = options.fabric();
    objective = new Objective(gates.boundary().timing(), options);
    cuts = new Cuts(gates.nodeCount(), cutLimit, fabric);
  }

  /** Closes the choices and maps them. */
  public static Luts run(Choices choices, LogicOptions options, Limits limits) {
    return new LutMapper(
            choices,
            options,
            limits.cuts() + CUTS_PER_WIDTH * (options.fabric().widest() - options.lutSize()))
        .map(limits);
  }

  private Luts map(Limits limits) {
    double[] readers = readers(Style.values());
    for (int node : order) {
      enumerate(node, readers[node]);
      cuts.setLoadDelay(node, fabric.loadDelay(1 + (readers[node] - 1) * LUTS_PER_READER));
    }

    Cover cover = bestCover(readers);
    for (int style = 0; style < limits.styles(); style++) {
      if (choices.has(Style.values()[style])) {
        cover = cross(cover, cover(cover.deadlines(), readers(Style.values()[style])));
      }
    }
    for (int pass = limits.wanderingPasses(); pass >= 0; pass--) {
      cover.recoverExactly(pass > 0);
    }
    for (int pass = 0; pass < MENDING_PASSES && fabric.delayPerDoubling() > 0; pass++) {
      cover = withTrueLoads(cover);
    }
    return cover.toLuts().measured(fabric);
  }

  private double[] readers(Style... styles) {
    double[] readers = new double[gates.nodeCount()];
    for (int node : order) {
      readers[node] = 1;
      for (Style style : styles) {
        readers[node] = Math.max(readers[node], choices.fanout(node, style));
      }
    }
    return readers;
  }

  private void enumerate(int node, double readers) {
    if (node < gates.firstGate()) {
      cuts.addInput(node, gates.boundary().arrival(node - 1, gates.outputs(), cuts.fastest()));
      return;
    }
    cuts.open(node);
    for (int gate = node; gate != 0; gate = choices.nextMember(gate)) {
      cuts.merge(
          choices.resolve(gates.aig().fanin0(gate)),
          choices.resolve(gates.aig().fanin1(gate)),
          choices.resolve(Aig.literal(gate)));
    }
    cuts.close(node, readers);
  }

  /** Raises the guesses of fanout to those of a cover. They never fall, so that they settle. */
  private void learnLoads(Cover cover) {
    int[] loads = cover.loads();
    for (int node : order) {
      cuts.setLoadDelay(node, Math.max(cuts.loadDelay(node), fabric.loadDelay(loads[node])));
      if (node < gates.firstGate()) {
        cuts.fastest()[node] = gates.boundary().arrival(node - 1, gates.outputs(), cuts.fastest());
      } else {
        cuts.retime(node);
      }
    }
  }

  /** A cover leans on whichever fanouts were guessed too low. This mends it where it is late. */
  private Cover withTrueLoads(Cover cover) {
    learnLoads(cover);
    int[] deadlines = objective.deadlines(Objective.atOutputs(gates.outputs(), cuts.fastest()), 0);
    Arrays.setAll(deadlines, i -> Math.max(deadlines[i], cover.deadlines()[i]));
    Cover mended = cover.within(deadlines);
    mended.recoverExactly(false);
    return mended;
  }

  /** Relaxes the deadlines from the tightest for as long as the area saved is worth it. */
  private Cover bestCover(double[] readers) {
    int[] fastest = Objective.atOutputs(gates.outputs(), cuts.fastest());
    Cover best = cover(objective.deadlines(fastest, 0), readers);
    int pressing = objective.pressingArrival(fastest);
    // On uniform wires all times are whole levels apart, and a step that fails is the last.
    boolean isUniform = fabric.delayPerDoubling() == 0;
    int step = Math.max(fabric.levelDelay() / (isUniform ? 1 : 2), pressing / 12);
    int patience = isUniform ? 1 : 2;
    int failures = 0;
    for (int steps = 1; pressing > 0 && steps <= MOST_RELAXATIONS && failures < patience; steps++) {
      Cover slower = cover(objective.deadlines(fastest, steps * step), readers);
      failures = cost(slower) < cost(best) ? 0 : failures + 1;
      best = failures == 0 ? slower : best;
    }
    return best;
  }

  private Cover cover(int[] deadlines, double[] readers) {
    Cover cover = Cover.byFlow(gates, order, cuts, deadlines, readers);
    for (int pass = 0; pass < FLOW_PASSES; pass++) {
      cover.recoverByFlow();
    }
    cover.recoverExactly(false);
    return cover;
  }

  private Cover cross(Cover cover, Cover other) {
    Cover child = cover.preferring(Crossover.cuts(cuts, cover, other, gates.nodeCount()));
    child.recoverExactly(false);
    return child.lutCount() <= cover.lutCount() ? child : cover;
  }

  private double cost(Cover cover) {
    return objective.cost(cover.lutCount(), Objective.atOutputs(gates.outputs(), cover.arrivals()));
  }
}
