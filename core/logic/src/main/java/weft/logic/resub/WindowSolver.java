package weft.logic.resub;

import static weft.logic.resub.Window.STRIDE;

import java.util.Arrays;
import weft.logic.Verdict;
import weft.logic.sat.SatSolver;
import weft.logic.truth.Truth;

/** Proves that a function of divisors can stand for a window's pivot. Loads clauses on demand. */
final class WindowSolver {
  private static final int ABSENT = -1;
  private static final int CONFLICT_LIMIT = 100;
  private static final LutFunction XOR = LutFunction.of(Truth.variable(0) ^ Truth.variable(1));

  private final Window window;
  private final SatSolver solver = new SatSolver();
  private final int[] literals = new int[Window.CAPACITY];

  /** The literals of the affected members when the pivot is complemented. */
  private final int[] flipped = new int[Window.CAPACITY];

  /** Implies that some root notices the pivot. */
  private int care = ABSENT;

  /** True where the last function offered differs from the pivot. */
  private int mismatch;

  WindowSolver(Window window) {
    this.window = window;
  }

  /** Starts over for a new window. */
  void reset() {
    care = ABSENT;
  }

  /** Looks for a case in which a root would notice this function in place of the pivot. */
  Verdict refute(long support, LutFunction function) {
    if (care == ABSENT) {
      load();
    }
    int[] fanins = new int[Long.bitCount(support)];
    long rest = support;
    for (int i = 0; i < fanins.length; i++, rest &= rest - 1) {
      fanins[i] = literal(window.divisors[Long.numberOfTrailingZeros(rest)]);
    }
    mismatch = XOR.encode(solver, new int[] {function.encode(solver, fanins), literal(0)});
    return solver.solve(CONFLICT_LIMIT, mismatch, care);
  }

  /** Whether the last function offered equals the pivot even where no root would notice. */
  boolean isExact() {
    return window.isRoot[0] || solver.solve(CONFLICT_LIMIT, mismatch) == Verdict.UNSATISFIABLE;
  }

  /** The value of a member in the case just found, or the given one if it played no part. */
  boolean value(int member, boolean otherwise) {
    return literals[member] == ABSENT ? otherwise : solver.value(literals[member]);
  }

  private void load() {
    solver.clear();
    Arrays.fill(literals, 0, window.memberCount, ABSENT);
    Arrays.fill(flipped, 0, window.affectedCount, ABSENT);
    flipped[0] = literal(0) ^ 1;
    care = 2 * solver.addVariable();
    if (window.isRoot[0]) {
      return;
    }
    int[] clause = new int[window.affectedCount];
    int length = 0;
    clause[length++] = care ^ 1;
    for (int member = 1; member < window.affectedCount; member++) {
      if (window.isRoot[member]) {
        clause[length++] = XOR.encode(solver, new int[] {literal(member), flippedLiteral(member)});
      }
    }
    solver.addClause(clause, length);
  }

  private int literal(int member) {
    if (literals[member] == ABSENT) {
      literals[member] = window.isLeaf[member] ? 2 * solver.addVariable() : encode(member, false);
    }
    return literals[member];
  }

  private int flippedLiteral(int member) {
    if (member >= window.affectedCount) {
      return literal(member);
    }
    if (flipped[member] == ABSENT) {
      flipped[member] = encode(member, true);
    }
    return flipped[member];
  }

  private int encode(int member, boolean pivotFlipped) {
    int[] fanins = new int[window.faninCount(member)];
    for (int i = 0; i < fanins.length; i++) {
      int fanin = window.fanins[member * STRIDE + i];
      fanins[i] = pivotFlipped ? flippedLiteral(fanin) : literal(fanin);
    }
    return window.function(member).encode(solver, fanins);
  }
}
