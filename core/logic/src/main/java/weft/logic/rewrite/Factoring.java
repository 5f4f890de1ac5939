package weft.logic.rewrite;

import java.util.Arrays;
import weft.logic.Aig;
import weft.logic.truth.Isop;
import weft.logic.truth.Truth;

/**
 * Finds a small structure for a function of up to six variables. Parts with no variable in common
 * are split off first; what is left is the algebraic factoring of an irredundant cover by its most
 * frequent literal (Brayton, "Factoring logic functions", 1987).
 */
final class Factoring {
  private static final int NONE = -1;

  private final Aig sketch = Structure.sketch();

  private Factoring() {}

  static Structure of(long truth) {
    Factoring factoring = new Factoring();
    return Structure.of(factoring.sketch, factoring.decompose(truth));
  }

  private int decompose(long truth) {
    int support = Truth.support(truth);
    if (Integer.bitCount(support) <= 1) {
      int variable = Integer.numberOfTrailingZeros(support);
      return (support == 0 ? Aig.FALSE : Structure.variable(variable)) ^ ((int) truth & 1);
    }
    int literal = splitDisjoint(truth, support);
    if (literal == NONE) {
      literal = splitMultiplexer(truth, support);
    }
    if (literal != NONE) {
      return literal;
    }
    int[] ones = Isop.cover(truth);
    int[] zeros = Isop.cover(~truth);
    boolean direct = Isop.literalCount(ones) <= Isop.literalCount(zeros);
    return direct ? factor(ones) : Aig.not(factor(zeros));
  }

  /** Tries an AND, OR or XOR of two functions that share no variable. */
  private int splitDisjoint(long truth, int support) {
    int candidates = support & (support - 1);
    for (int part = candidates; part != 0; part = (part - 1) & candidates) {
      int rest = support & ~part;
      for (int polarity = 0; polarity < 2; polarity++) {
        long function = Truth.withPolarityOf(truth, polarity);
        long left = exists(function, part);
        long right = exists(function, rest);
        if ((left & right) == function) {
          return sketch.and(decompose(left), decompose(right)) ^ polarity;
        }
      }
      long left = atZero(truth, part);
      if ((Truth.support(truth ^ left) & rest) == 0) {
        return sketch.xor(decompose(left), decompose(truth ^ left));
      }
    }
    return NONE;
  }

  /** Tries a variable that chooses between two functions with at most one variable in common. */
  private int splitMultiplexer(long truth, int support) {
    int best = NONE;
    int least = Integer.MAX_VALUE;
    for (int rest = support; rest != 0; rest &= rest - 1) {
      int variable = Integer.numberOfTrailingZeros(rest);
      long ifTrue = Truth.cofactor1(truth, variable);
      long ifFalse = Truth.cofactor0(truth, variable);
      int shared = Integer.bitCount(Truth.support(ifTrue) & Truth.support(ifFalse));
      boolean binate = (ifTrue & ~ifFalse) != 0 && (ifFalse & ~ifTrue) != 0;
      if (binate && shared <= 1 && shared < least) {
        best = variable;
        least = shared;
      }
    }
    if (best == NONE) {
      return NONE;
    }
    int ifTrue = decompose(Truth.cofactor1(truth, best));
    return sketch.mux(Structure.variable(best), ifTrue, decompose(Truth.cofactor0(truth, best)));
  }

  private static long exists(long truth, int variables) {
    long result = truth;
    for (int rest = variables; rest != 0; rest &= rest - 1) {
      result |= Truth.flip(result, Integer.numberOfTrailingZeros(rest));
    }
    return result;
  }

  private static long atZero(long truth, int variables) {
    long result = truth;
    for (int rest = variables; rest != 0; rest &= rest - 1) {
      result = Truth.cofactor0(result, Integer.numberOfTrailingZeros(rest));
    }
    return result;
  }

  private int factor(int[] cover) {
    int literal = mostFrequentLiteral(cover);
    int[] quotient = new int[cover.length];
    int[] remainder = new int[cover.length];
    int quotientSize = 0;
    int remainderSize = 0;
    for (int cube : cover) {
      if ((cube >> literal & 1) != 0) {
        quotient[quotientSize++] = cube ^ (1 << literal);
      } else {
        remainder[remainderSize++] = cube;
      }
    }
    int divisor = Structure.variable(literal >> 1) ^ (literal & 1);
    int product = sketch.and(divisor, part(quotient, quotientSize, cover));
    return sketch.or(product, part(remainder, remainderSize, cover));
  }

  /** Only a part with fewer variables than the whole is taken up afresh, so that this ends. */
  private int part(int[] cubes, int count, int[] whole) {
    int[] cover = Arrays.copyOf(cubes, count);
    long function = Isop.function(cover);
    int support = Truth.support(function);
    boolean narrower = support != Truth.support(Isop.function(whole));
    return narrower || support == 0 ? decompose(function) : factor(cover);
  }

  private static int mostFrequentLiteral(int[] cover) {
    int best = 0;
    int most = 0;
    for (int literal = 0; literal < 2 * Truth.MAX_VARIABLES; literal++) {
      int count = 0;
      for (int cube : cover) {
        count += cube >> literal & 1;
      }
      if (count > most) {
        best = literal;
        most = count;
      }
    }
    return best;
  }
}
