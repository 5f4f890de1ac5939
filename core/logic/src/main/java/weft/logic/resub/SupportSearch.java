package weft.logic.resub;

import java.util.SplittableRandom;
import weft.logic.Verdict;
import weft.logic.truth.Isop;

/**
 * Finds sets of divisors that determine a window's pivot, and the function that does it.
 *
 * <p>Two patterns in which the pivot differs give a demand: the set of divisors that tell them
 * apart, of which a support must hold one. The search is for a small set that meets all demands.
 * Each failed guess yields a new demand, from simulation if possible and else from SAT.
 */
final class SupportSearch {
  static final long NONE = -1;

  private static final int MAX_DEMANDS = 64;

  private final LutEditor editor;
  private final Window window;
  private final Patterns patterns;
  private final WindowSolver solver;
  private final long[] demands = new long[MAX_DEMANDS];
  private final SplittableRandom random;

  /** The divisor that is tried first, so that repeated visits find different supports. */
  private int rotation;

  private int demandCount;
  private boolean exhausted;
  private long function;

  SupportSearch(LutEditor editor, Window window, SplittableRandom random) {
    this.random = random;
    this.editor = editor;
    this.window = window;
    this.patterns = new Patterns(window, random);
    this.solver = new WindowSolver(window);
  }

  /** Starts over for a new window. */
  void reset() {
    patterns.reset();
    solver.reset();
    demandCount = 0;
    rotation = random.nextInt(window.divisorCount);
    exhausted = false;
  }

  /** The function, of its divisors in rising order, that was proved for the last support found. */
  long function() {
    return function;
  }

  /** Whether that function needs no don't-cares that come from the pivot's readers. */
  boolean isExact() {
    return solver.isExact();
  }

  /** A proved support of the kept divisors and at most {@code room} allowed ones, or NONE. */
  long find(long kept, long allowed, int room) {
    for (int extra = 0; extra <= room && !exhausted; ) {
      long support = meetDemands(kept, allowed & ~kept, extra);
      if (support == NONE) {
        extra++;
      } else if (holds(support)) {
        return support;
      }
    }
    return NONE;
  }

  /** Proves a support, or learns something that rules it out or changes its function. */
  private boolean holds(long support) {
    long demand = patterns.separate(support);
    if (demand != NONE) {
      demands[demandCount++] = demand;
      exhausted = demandCount == MAX_DEMANDS;
      return false;
    }
    function = Isop.complete(patterns.ones, patterns.zeros);
    Verdict verdict = solver.refute(support, editor.function(function));
    if (verdict == Verdict.SATISFIABLE && !patterns.isFull()) {
      patterns.addCounterexample(solver);
    } else if (verdict != Verdict.UNSATISFIABLE) {
      exhausted = true;
    }
    return verdict == Verdict.UNSATISFIABLE;
  }

  private long pick(long divisors) {
    return Long.rotateLeft(Long.lowestOneBit(Long.rotateRight(divisors, rotation)), rotation);
  }

  private long meetDemands(long chosen, long allowed, int room) {
    long common = allowed;
    long tightest = NONE;
    for (int i = 0; i < demandCount; i++) {
      if ((demands[i] & chosen) == 0) {
        long options = demands[i] & allowed;
        common &= options;
        if (room <= 1 && (room == 0 || common == 0)) {
          return NONE;
        }
        tightest = Long.bitCount(options) < Long.bitCount(tightest) ? options : tightest;
      }
    }
    if (tightest == NONE) {
      return chosen;
    }
    if (common != 0) {
      return chosen | pick(common);
    }
    long left = allowed;
    for (long rest = tightest; rest != 0; rest &= left) {
      left &= ~pick(rest);
      long support = meetDemands(chosen | pick(rest), left, room - 1);
      if (support != NONE) {
        return support;
      }
    }
    return NONE;
  }
}
