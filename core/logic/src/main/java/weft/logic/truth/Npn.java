package weft.logic.truth;

/**
 * A function of four variables as its class under negation and permutation of inputs and negation
 * of the output.
 *
 * @param representative the least 16-bit truth table of the class
 * @param inputs for each variable of the representative, the literal of the function that feeds it
 * @param complemented whether the function is the complement of the representative so fed
 */
public record Npn(int representative, int[] inputs, boolean complemented) {
  public static final int VARIABLES = 4;

  private static final int ALL_ONES = 0xFFFF;

  /** Exchanges of neighbours that, done three times over, visit all 24 orders (plain changes). */
  private static final int[] EXCHANGES = {2, 1, 0, 2, 0, 1, 2, 0};

  public static Npn of(long truth) {
    int[] inputs = {0, 2, 4, 6};
    Npn best = new Npn(Integer.MAX_VALUE, inputs, false);
    long current = truth;
    for (int step = 0; step < 3 * EXCHANGES.length; step++) {
      for (int gray = 1; gray <= 1 << VARIABLES; gray++) {
        int table = (int) current & ALL_ONES;
        if (Math.min(table, table ^ ALL_ONES) < best.representative) {
          best = new Npn(Math.min(table, table ^ ALL_ONES), inputs.clone(), table > ALL_ONES / 2);
        }
        int variable = Math.min(Integer.numberOfTrailingZeros(gray), VARIABLES - 1);
        current = Truth.flip(current, variable);
        inputs[variable] ^= 1;
      }
      int low = EXCHANGES[step % EXCHANGES.length];
      current = Truth.swap(current, low, low + 1);
      int moved = inputs[low];
      inputs[low] = inputs[low + 1];
      inputs[low + 1] = moved;
    }
    return best;
  }
}
