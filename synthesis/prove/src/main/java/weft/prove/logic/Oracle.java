package weft.prove.logic;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import weft.logic.Aig;
import weft.logic.AigSolver;
import weft.logic.Verdict;

/** Decides whether a literal of a growing graph can be 1, by ever dearer means. */
public final class Oracle {
  private static final int CONFLICTS_BEFORE_SWEEPING = 60;

  private final Patterns patterns;
  private final AigSolver solver;
  private final Sweeper sweeper;
  private final Int2ObjectMap<Verdict> decided = new Int2ObjectOpenHashMap<>();

  public Oracle(Aig aig) {
    patterns = new Patterns(aig);
    solver = new AigSolver(aig);
    sweeper = new Sweeper(aig);
    decided.put(Aig.FALSE, Verdict.UNSATISFIABLE);
  }

  public Verdict canHold(int literal, int conflictLimit) {
    Verdict verdict = decided.get(literal);
    if (verdict != null) {
      return verdict;
    }
    verdict =
        patterns.agree(literal, Aig.FALSE)
            ? solver.solve(CONFLICTS_BEFORE_SWEEPING, literal)
            : Verdict.SATISFIABLE;
    if (verdict == Verdict.UNDECIDED) {
      verdict = sweeper.solve(conflictLimit, literal);
    }
    if (verdict != Verdict.UNDECIDED) {
      decided.put(literal, verdict);
    }
    return verdict;
  }
}
