package weft.optimize;

import weft.logic.Aig;
import weft.logic.AigSolver;
import weft.logic.Verdict;
import weft.netlist.Netlist;
import weft.optimize.gates.GateGraph;

/**
 * Proves facts about the combinational logic of a frozen netlist.
 *
 * <p>Registers, instances, large operators and every X are free variables, so a fact holds in every
 * state and however later passes settle the don't-cares.
 */
public final class Conditions {
  private static final int CONFLICT_LIMIT = 200;

  private final GateGraph gates;
  private final AigSolver solver;

  public Conditions(Netlist netlist) {
    gates = GateGraph.forProofs(netlist);
    solver = new AigSolver(gates.aig());
  }

  /** The graph that literals belong to; callers combine them in it. */
  public Aig aig() {
    return gates.aig();
  }

  public int literal(int net) {
    return gates.literal(net);
  }

  /** Whether the literals are proved never to be all true. False may also mean "too hard". */
  public boolean impossible(int... literals) {
    for (int literal : literals) {
      if (literal == Aig.FALSE) {
        return true;
      }
    }
    return solver.solve(CONFLICT_LIMIT, literals) == Verdict.UNSATISFIABLE;
  }
}
