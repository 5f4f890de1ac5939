package weft.logic.sweep;

import weft.logic.Aig;
import weft.logic.AigSolver;
import weft.logic.Verdict;
import weft.logic.graph.Gates;

/**
 * Merges gates with equal functions (Kuehlmann, "Dynamic transition relation simplification for
 * bounded property checking", 2004; Mishchenko et al., "FRAIGs", 2005).
 *
 * <p>A gate merges into the first of its class in an order that includes the arcs, so no cycle
 * arises. Each counterexample is simulated with 63 neighbours that differ from it in a few inputs.
 */
public final class Sweeping {
  /** A gate that was told apart from this many leaders in turn is left alone. */
  private static final int ATTEMPTS = 3;

  /** One question may take a conflict for every so many of the steps that a node is allowed. */
  private static final int STEPS_PER_CONFLICT = 3;

  private final Gates source;
  private final Gates gates;
  private final int[] order;
  private final int[] literals;
  private final Signatures signatures;
  private final AigSolver solver;
  private final int conflictLimit;
  private long simulationSteps;

  private Sweeping(Gates source, int conflictLimit) {
    this.source = source;
    this.conflictLimit = conflictLimit;
    gates = Gates.blank(source);
    order = source.sortByLevel();
    literals = source.newMap();
    signatures = new Signatures(source, order);
    solver = new AigSolver(gates.aig());
  }

  /** Sweeps a graph with this many steps for each node; gates beyond that are just copied. */
  public static Gates run(Gates source, int stepsPerNode) {
    return new Sweeping(source, stepsPerNode / STEPS_PER_CONFLICT).sweep(stepsPerNode);
  }

  private Gates sweep(int stepsPerNode) {
    for (int position = 0; position < order.length; position++) {
      int node = order[position];
      if (node >= source.firstGate()) {
        literals[node] = gates.copyGate(source.aig(), node, literals);
        // Half of the steps are held back for the nodes to come.
        if (solver.steps() + simulationSteps < (order.length + position) / 2L * stepsPerNode) {
          merge(node);
        }
      }
    }
    gates.connect(source.outputs(), source.watched(), literals);
    return gates;
  }

  private void merge(int node) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      int own = literals[node];
      int other = Aig.translate(literals, signatures.leader(node));
      Verdict verdict = own == other ? Verdict.UNSATISFIABLE : differ(own, other);
      if (verdict != Verdict.SATISFIABLE) {
        literals[node] = verdict == Verdict.UNSATISFIABLE ? other : own;
        return;
      }
      refine();
    }
  }

  private Verdict differ(int a, int b) {
    Verdict first = solver.solve(conflictLimit, a, Aig.not(b));
    return first == Verdict.UNSATISFIABLE ? solver.solve(conflictLimit, Aig.not(a), b) : first;
  }

  private void refine() {
    signatures.randomize(0);
    long[] values = signatures.inputValues();
    int[] support = solver.support();
    for (int i = 0; i < support.length; i++) {
      long value = solver.value(Aig.literal(support[i])) ? -1L : 0;
      values[support[i]] = value ^ (2L << (i % 63));
    }
    signatures.refine();
    simulationSteps += order.length / 4;
  }
}
