package weft.logic.truth;

/**
 * Functions of up to six variables, each in a {@code long}. Bit m is the value when variable i
 * carries bit i of m. A function of fewer variables repeats its pattern to fill the word.
 */
public final class Truth {
  public static final int MAX_VARIABLES = 6;

  private static final long[] VARIABLES = {
    0xAAAAAAAAAAAAAAAAL,
    0xCCCCCCCCCCCCCCCCL,
    0xF0F0F0F0F0F0F0F0L,
    0xFF00FF00FF00FF00L,
    0xFFFF0000FFFF0000L,
    0xFFFFFFFF00000000L
  };

  private Truth() {}

  public static long variable(int index) {
    return VARIABLES[index];
  }

  /** Complements a function if the low bit of {@code literal} is set. */
  public static long withPolarityOf(long truth, int literal) {
    return truth ^ -(long) (literal & 1);
  }

  public static long cofactor0(long truth, int variable) {
    long half = truth & ~VARIABLES[variable];
    return half | half << (1 << variable);
  }

  public static long cofactor1(long truth, int variable) {
    long half = truth & VARIABLES[variable];
    return half | half >>> (1 << variable);
  }

  public static boolean dependsOn(long truth, int variable) {
    return ((truth ^ truth >>> (1 << variable)) & ~VARIABLES[variable]) != 0;
  }

  /** The variables that a function depends on, as a bit set. */
  public static int support(long truth) {
    int support = 0;
    for (int variable = 0; variable < MAX_VARIABLES; variable++) {
      if (dependsOn(truth, variable)) {
        support |= 1 << variable;
      }
    }
    return support;
  }

  /** The function with one variable complemented. */
  public static long flip(long truth, int variable) {
    int shift = 1 << variable;
    return (truth & VARIABLES[variable]) >>> shift | (truth & ~VARIABLES[variable]) << shift;
  }

  /** The function with two variables exchanged; {@code low} is at most {@code high}. */
  public static long swap(long truth, int low, int high) {
    int shift = (1 << high) - (1 << low);
    long differing = (truth ^ truth >>> shift) & VARIABLES[low] & ~VARIABLES[high];
    return truth ^ differing ^ differing << shift;
  }

  /** Moves variables 0, 1, ... up to the members of a bit set, in order. */
  public static long spread(long truth, int positions) {
    long result = truth;
    int left = positions;
    for (int variable = Integer.bitCount(positions) - 1; variable >= 0; variable--) {
      int position = 31 - Integer.numberOfLeadingZeros(left);
      if (position == variable) {
        break;
      }
      result = swap(result, variable, position);
      left ^= 1 << position;
    }
    return result;
  }

  /**
   * Removes the variables that a function ignores from the first {@code count} of {@code names},
   * closing the gaps, and returns the function over those that are left.
   */
  public static long compact(long truth, int[] names, int count) {
    long result = truth;
    int kept = 0;
    for (int variable = 0; variable < count; variable++) {
      if (dependsOn(truth, variable)) {
        result = swap(result, kept, variable);
        names[kept++] = names[variable];
      }
    }
    return result;
  }

  /** Keeps only the 2^variables bits that define a function. */
  public static long trim(long truth, int variables) {
    return truth & (-1L >>> (Long.SIZE - (1 << variables)));
  }

  /** Repeats the low 2^variables bits through the word. */
  public static long fill(long truth, int variables) {
    long result = trim(truth, variables);
    for (int variable = variables; variable < MAX_VARIABLES; variable++) {
      result |= result << (1 << variable);
    }
    return result;
  }
}
