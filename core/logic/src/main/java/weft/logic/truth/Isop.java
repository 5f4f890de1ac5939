package weft.logic.truth;

import java.util.Arrays;

/**
 * Irredundant sums of products (Minato, "Fast generation of prime-irredundant covers from binary
 * decision diagrams", 1993). A cube is a bit set of literals: bit 2v stands for variable v and bit
 * 2v + 1 for its complement.
 */
public final class Isop {
  private final int[] cubes = new int[Long.SIZE];
  private int count;

  private Isop() {}

  /** Covers all of {@code lower} and nothing outside {@code upper}. */
  public static int[] cover(long lower, long upper) {
    Isop isop = new Isop();
    isop.expand(lower, upper, Truth.MAX_VARIABLES - 1, 0);
    return Arrays.copyOf(isop.cubes, isop.count);
  }

  public static int[] cover(long truth) {
    return cover(truth, truth);
  }

  public static int literalCount(int[] cover) {
    int count = 0;
    for (int cube : cover) {
      count += Integer.bitCount(cube);
    }
    return count;
  }

  /** A function with a short cover that is true on {@code on} and false on {@code off}. */
  public static long complete(long on, long off) {
    int[] direct = cover(on, ~off);
    int[] inverse = cover(off, ~on);
    return literalCount(direct) <= literalCount(inverse) ? function(direct) : ~function(inverse);
  }

  public static long function(int[] cover) {
    long sum = 0;
    for (int cube : cover) {
      long product = -1L;
      for (int rest = cube; rest != 0; rest &= rest - 1) {
        int literal = Integer.numberOfTrailingZeros(rest);
        product &= Truth.withPolarityOf(Truth.variable(literal >> 1), literal);
      }
      sum |= product;
    }
    return sum;
  }

  /** Adds cubes that extend a prefix, and returns what they cover. */
  private long expand(long lower, long upper, int highest, int prefix) {
    if (lower == 0) {
      return 0;
    }
    if (upper == -1L) {
      cubes[count++] = prefix;
      return -1L;
    }
    int top = highest;
    while (!Truth.dependsOn(lower, top) && !Truth.dependsOn(upper, top)) {
      top--;
    }
    long lower0 = Truth.cofactor0(lower, top);
    long lower1 = Truth.cofactor1(lower, top);
    long upper0 = Truth.cofactor0(upper, top);
    long upper1 = Truth.cofactor1(upper, top);
    long when0 = expand(lower0 & ~upper1, upper0, top - 1, prefix | (2 << (2 * top)));
    long when1 = expand(lower1 & ~upper0, upper1, top - 1, prefix | (1 << (2 * top)));
    long either = expand((lower0 & ~when0) | (lower1 & ~when1), upper0 & upper1, top - 1, prefix);
    return (when0 & ~Truth.variable(top)) | (when1 & Truth.variable(top)) | either;
  }
}
