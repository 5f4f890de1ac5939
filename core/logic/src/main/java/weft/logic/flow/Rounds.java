package weft.logic.flow;

import java.util.List;
import weft.base.Workers;
import weft.logic.LogicOptions;
import weft.logic.graph.*;
import weft.logic.map.*;
import weft.logic.resub.*;
import weft.logic.rewrite.*;

/**
 * Restructures, maps and resubstitutes, round after round, and keeps the best result.
 *
 * <p>Restructuring and resubstitution work on pieces, on all threads. The mapper sees the whole,
 * because only there can speed be weighed against area.
 */
public final class Rounds {
  private static final int PIECE_GATES = Integer.getInteger("piece", 8_000);
  private static final int PIECE_LUTS = PIECE_GATES / 3;

  private final LogicOptions options;
  private final Objective objective;
  private final Workers workers;
  private final StructureLibrary library = new StructureLibrary();

  private Rounds(Boundary boundary, LogicOptions options, Workers workers) {
    this.options = options;
    this.objective = new Objective(boundary.timing(), options);
    this.workers = workers;
  }

  public static Luts run(Gates gates, LogicOptions options, Workers workers) {
    return new Rounds(gates.boundary(), options, workers).optimize(gates);
  }

  private Luts optimize(Gates gates) {
    Luts current = round(gates, System.getProperty("s", "S48XawbTdMR"));
    Luts best = current;
    for (int left = Integer.getInteger("rounds", 1); left > 0; left--) {
      current = round(Unmapping.run(current, library), System.getProperty("s2", "wbTdMR"));
      best = objective.cost(current) <= objective.cost(best) ? current : best;
    }
    return best;
  }

  private Luts round(Gates gates, String script) {
    Choices choices = restructure(gates, script.substring(0, script.indexOf('M')));
    long t0 = System.nanoTime();
    Luts luts = new LutMapper(choices, options, Integer.getInteger("cuts", 12)).map();
    for (int i = script.indexOf('M'); i < script.length(); i++) {
      if (script.charAt(i) == 'R') luts = resubstitute(luts);
      if (Boolean.getBoolean("v")) System.err.println(script.charAt(i) + " " + choices.gates().nodeCount() + " " + luts.lutCount() + " luts, period " + objective.period(objective.outputArrivals(luts)) + " " + (System.nanoTime() - t0) / 1000000 + "ms");
      t0 = System.nanoTime();
    }
    return luts;
  }

  private Choices restructure(Gates gates, String script) {
    int[] arrivals = gates.arrivals(gates.sort(), options.gateDelay());
    int[] targets = objective.targets(Objective.atOutputs(gates.outputs(), arrivals));
    int pieceCount = Math.ceilDiv(gates.nodeCount() - gates.firstGate(), PIECE_GATES);
    Budget budget = Budget.estimated(gates, options.gateDelay(), targets);
    Partition partition = new Partition(gates, pieceCount, budget);
    Recipe recipe = new Recipe(options, library);
    return partition.joinChoices(workers.map(partition.split(gates), part -> recipe.run(script, part)));
  }

  private Luts resubstitute(Luts luts) {
    int pieceCount = Math.ceilDiv(luts.lutCount(), PIECE_LUTS);
    Budget budget = Budget.binding(luts, options.levelDelay(), objective.deadlines(luts));
    Partition partition = new Partition(luts, pieceCount, budget);
    return partition.joinLuts(
        workers.map(partition.split(luts), part -> Resubstitution.run(part, options, Integer.getInteger("sweeps", 4))));
  }
}
