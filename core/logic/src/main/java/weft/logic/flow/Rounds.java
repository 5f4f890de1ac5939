package weft.logic.flow;

import java.util.List;
import java.util.function.Function;
import weft.base.Workers;
import weft.logic.LogicOptions;
import weft.logic.graph.Boundary;
import weft.logic.graph.Choices;
import weft.logic.graph.Gates;
import weft.logic.graph.Luts;
import weft.logic.map.LutMapper;
import weft.logic.map.Objective;
import weft.logic.resub.Resubstitution;
import weft.logic.rewrite.StructureLibrary;
import weft.logic.rewrite.Unmapping;

/**
 * Restructures, maps and resubstitutes, round after round, and keeps the best result.
 *
 * <p>Restructuring and resubstitution work on pieces, on all threads. The mapper sees the whole,
 * because only there can speed be weighed against area.
 */
public final class Rounds {
  /** Pieces of half this size cost about 1% in LUTs on the processors. */
  private static final int PIECE_GATES = 8000;

  private static final int PIECE_LUTS = PIECE_GATES / 3;

  /** A round for speed must lower the cost this much to be followed by another. */
  private static final double WORTHWHILE = 0.02;

  private final LogicOptions options;
  private final Plan plan;
  private final Objective objective;
  private final Workers workers;
  private final StructureLibrary library = new StructureLibrary();

  private Rounds(Boundary boundary, LogicOptions options, Workers workers) {
    this.options = options;
    this.plan = Plan.of(options.effort());
    this.objective = new Objective(boundary.timing(), options);
    this.workers = workers;
  }

  public static Luts run(Gates gates, LogicOptions options, Workers workers) {
    return new Rounds(gates.boundary(), options, workers).optimize(gates);
  }

  private Luts optimize(Gates gates) {
    Luts current = round(gates, piece -> Recipe.first(piece, options, plan, library));
    Luts best = current;
    double gain = 0;
    for (int done = 1; goesOn(done, gain, best); done++) {
      Gates unmapped = Unmapping.run(current, library);
      current = round(unmapped, piece -> Recipe.later(piece, options, plan, library));
      gain = objective.cost(best) - objective.cost(current);
      best = gain >= 0 ? current : best;
    }
    return best;
  }

  private boolean goesOn(int done, double gain, Luts best) {
    if (done < plan.rounds()) {
      return best.lutCount() > 1;
    }
    return done < plan.rounds() + plan.hurriedRounds()
        && gain > WORTHWHILE
        && objective.wantsSpeed(best);
  }

  private Luts round(Gates gates, Function<Gates, Choices> recipe) {
    return resubstitute(LutMapper.run(restructure(gates, recipe), options, plan.mapping()));
  }

  private Choices restructure(Gates gates, Function<Gates, Choices> recipe) {
    Budget budget = Budget.estimated(gates, options.gateDelay(), objective);
    int pieceCount = Math.ceilDiv(gates.nodeCount() - gates.firstGate(), PIECE_GATES);
    Partition partition = new Partition(gates, pieceCount, budget);
    return partition.joinChoices(workers.map(partition.split(gates), recipe));
  }

  private Luts resubstitute(Luts luts) {
    Budget budget = Budget.binding(luts, options.levelDelay(), objective.deadlines(luts));
    Partition partition = new Partition(luts, Math.ceilDiv(luts.lutCount(), PIECE_LUTS), budget);
    List<Luts> pieces = partition.split(luts);
    return partition.joinLuts(
        workers.map(pieces, piece -> Resubstitution.run(piece, options, plan.resubstitution())));
  }
}
