package weft.logic.resub;

import weft.logic.sat.SatSolver;
import weft.logic.truth.Isop;
import weft.logic.truth.Truth;

/** The function of a LUT as covers of its ones and zeros, which serve simulation and SAT alike. */
record LutFunction(int[] ones, int[] zeros) {
  static LutFunction of(long truth) {
    return new LutFunction(Isop.cover(truth), Isop.cover(~truth));
  }

  /** Evaluates 64 patterns at once; fanin i has its values in {@code word[fanins[from + i]]}. */
  long evaluate(long[] word, int[] fanins, int from) {
    boolean direct = ones.length <= zeros.length;
    long sum = 0;
    for (int cube : direct ? ones : zeros) {
      long product = -1L;
      for (int rest = cube; rest != 0; rest &= rest - 1) {
        int literal = Integer.numberOfTrailingZeros(rest);
        product &= Truth.withPolarityOf(word[fanins[from + (literal >> 1)]], literal);
      }
      sum |= product;
    }
    return direct ? sum : ~sum;
  }

  /** Returns the literal of a new variable that is this function of the given literals. */
  int encode(SatSolver solver, int[] fanins) {
    int result = 2 * solver.addVariable();
    int[] clause = new int[Truth.MAX_VARIABLES + 1];
    imply(solver, ones, fanins, result, clause);
    imply(solver, zeros, fanins, result ^ 1, clause);
    return result;
  }

  private static void imply(SatSolver solver, int[] cover, int[] fanins, int result, int[] clause) {
    for (int cube : cover) {
      int length = 0;
      clause[length++] = result;
      for (int rest = cube; rest != 0; rest &= rest - 1) {
        int literal = Integer.numberOfTrailingZeros(rest);
        clause[length++] = fanins[literal >> 1] ^ (~literal & 1);
      }
      solver.addClause(clause, length);
    }
  }
}
