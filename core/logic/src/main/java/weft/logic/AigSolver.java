package weft.logic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import weft.logic.sat.SatSolver;

/**
 * Answers satisfiability questions about a graph, which may grow between them.
 *
 * <p>A question loads the cones of its literals and decides only their variables. What was learnt
 * serves later questions until the solver holds far more than one needs, when it starts afresh, so
 * that each question costs in proportion to its own cone.
 */
public final class AigSolver {
  private static final int SPARE_VARIABLES = 1000;
  private static final int SPARE_FACTOR = 4;

  private final Aig aig;
  private final SatSolver solver = new SatSolver();
  private final IntArrayList loaded = new IntArrayList();
  private final IntArrayList cone = new IntArrayList();
  private final IntArrayList scope = new IntArrayList();
  private final IntArrayList pending = new IntArrayList();

  /** For each node, its variable plus one; zero while it is not loaded. */
  private int[] variables = new int[0];

  /** The last question for which a node was in the cone or was evaluated. */
  private int[] stamps = new int[0];

  private boolean[] values = new boolean[0];
  private int question;

  public AigSolver(Aig aig) {
    this.aig = aig;
  }

  /** Asks whether the literals can all be true at once. */
  public Verdict solve(int conflictLimit, int... assumedLiterals) {
    fitGraph();
    collectCone(assumedLiterals);
    if (loaded.size() > SPARE_VARIABLES + SPARE_FACTOR * cone.size()) {
      forget();
    }
    loadCone();
    int[] assumptions = new int[assumedLiterals.length];
    for (int i = 0; i < assumptions.length; i++) {
      assumptions[i] = solverLiteral(assumedLiterals[i]);
    }
    Verdict verdict = solver.solveWithin(scope, conflictLimit, assumptions);
    if (verdict == Verdict.SATISFIABLE) {
      for (int i = 0; i < cone.size(); i++) {
        values[cone.getInt(i)] = solver.value(2 * scope.getInt(i));
      }
    }
    return verdict;
  }

  /**
   * The value of any literal under the assignment that the last question found. Inputs outside that
   * question's cone are false.
   */
  public boolean value(int literal) {
    fitGraph();
    pending.add(Aig.node(literal));
    while (!pending.isEmpty()) {
      int node = pending.topInt();
      if (stamps[node] == question) {
        pending.popInt();
      } else if (!aig.isAnd(node)) {
        settle(node, false);
      } else if (isKnownOrQueued(aig.fanin0(node)) && isKnownOrQueued(aig.fanin1(node))) {
        settle(node, knownValue(aig.fanin0(node)) && knownValue(aig.fanin1(node)));
      }
    }
    return knownValue(literal);
  }

  /** Makes {@link #wasNeeded} tell the literals of later questions apart. */
  public void explainFailures() {
    solver.explainFailures();
  }

  /** Whether a literal of the last question is among some that cannot all be true. */
  public boolean wasNeeded(int literal) {
    return solver.wasNeeded(solverLiteral(literal));
  }

  /** The input nodes that the last question depended on. */
  public int[] support() {
    IntArrayList inputs = new IntArrayList();
    for (int i = 0; i < cone.size(); i++) {
      if (aig.isInput(cone.getInt(i))) {
        inputs.add(cone.getInt(i));
      }
    }
    return inputs.toIntArray();
  }

  /** The steps spent on all questions so far: a measure of time that is the same on every run. */
  public long steps() {
    return solver.steps();
  }

  private boolean isKnownOrQueued(int literal) {
    if (stamps[Aig.node(literal)] == question) {
      return true;
    }
    pending.add(Aig.node(literal));
    return false;
  }

  private void settle(int node, boolean value) {
    stamps[node] = question;
    values[node] = value;
  }

  private boolean knownValue(int literal) {
    return values[Aig.node(literal)] != Aig.isComplemented(literal);
  }

  private void fitGraph() {
    if (variables.length < aig.nodeCount()) {
      int capacity = Math.max(aig.nodeCount(), 2 * variables.length);
      variables = Arrays.copyOf(variables, capacity);
      stamps = Arrays.copyOf(stamps, capacity);
      values = Arrays.copyOf(values, capacity);
    }
  }

  /** Multiplexers are taken whole, which leaves out their two inner gates. */
  private void collectCone(int[] roots) {
    question++;
    cone.clear();
    for (int root : roots) {
      reach(root);
    }
    for (int i = 0; i < cone.size(); i++) {
      int node = cone.getInt(i);
      if (aig.muxSelect(node) >= 0) {
        reachFanins(Aig.node(aig.fanin0(node)));
        reachFanins(Aig.node(aig.fanin1(node)));
      } else if (aig.isAnd(node)) {
        reachFanins(node);
      }
    }
  }

  private void reachFanins(int node) {
    reach(aig.fanin0(node));
    reach(aig.fanin1(node));
  }

  private void reach(int literal) {
    int node = Aig.node(literal);
    if (stamps[node] != question) {
      stamps[node] = question;
      cone.add(node);
    }
  }

  private void forget() {
    for (int i = 0; i < loaded.size(); i++) {
      variables[loaded.getInt(i)] = 0;
    }
    loaded.clear();
    solver.clear();
  }

  private void loadCone() {
    int firstNew = loaded.size();
    scope.clear();
    for (int i = 0; i < cone.size(); i++) {
      int node = cone.getInt(i);
      if (variables[node] == 0) {
        variables[node] = solver.addVariable() + 1;
        loaded.add(node);
      }
      scope.add(variables[node] - 1);
    }
    for (int i = firstNew; i < loaded.size(); i++) {
      define(loaded.getInt(i));
    }
  }

  private void define(int node) {
    int result = solverLiteral(Aig.literal(node));
    int select = aig.muxSelect(node);
    if (node == 0) {
      solver.addClause(result ^ 1);
    } else if (select >= 0) {
      defineBranch(result ^ 1, select, aig.fanin0(node));
      defineBranch(result ^ 1, Aig.not(select), aig.fanin1(node));
    } else if (aig.isAnd(node)) {
      int a = solverLiteral(aig.fanin0(node));
      int b = solverLiteral(aig.fanin1(node));
      solver.addClause(result ^ 1, a);
      solver.addClause(result ^ 1, b);
      solver.addClause(result, a ^ 1, b ^ 1);
    }
  }

  private void defineBranch(int result, int select, int gate) {
    int unselected = solverLiteral(select) ^ 1;
    int data = solverLiteral(aig.otherFanin(Aig.node(gate), select));
    solver.addClause(unselected, data ^ 1, result);
    solver.addClause(unselected, data, result ^ 1);
  }

  private int solverLiteral(int literal) {
    return 2 * (variables[Aig.node(literal)] - 1) + (literal & 1);
  }
}
