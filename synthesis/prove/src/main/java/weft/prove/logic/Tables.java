package weft.prove.logic;

/**
 * Truth tables as gates, split so that the XORs and multiplexers that went into them show again.
 */
public record Tables(Gates gates) {
  private static final long[] LOW_ROWS = {
    0x5555555555555555L,
    0x3333333333333333L,
    0x0F0F0F0F0F0F0F0FL,
    0x00FF00FF00FF00FFL,
    0x0000FFFF0000FFFFL,
    0x00000000FFFFFFFFL
  };

  public Trit of(long truth, Trit[] inputs) {
    long table = truth;
    for (int input = inputs.length; input < LOW_ROWS.length; input++) {
      table = cofactor(table, input, false);
    }
    for (int input = 0; input < inputs.length; input++) {
      if (inputs[input].equals(Trit.ZERO) || inputs[input].equals(Trit.ONE)) {
        table = cofactor(table, input, inputs[input].equals(Trit.ONE));
      }
    }
    return split(table, inputs);
  }

  private static long cofactor(long table, int input, boolean value) {
    long half = (value ? table >>> (1 << input) : table) & LOW_ROWS[input];
    return half | (half << (1 << input));
  }

  private static int support(long table) {
    int count = 0;
    for (int input = 0; input < LOW_ROWS.length; input++) {
      count += cofactor(table, input, false) == table ? 0 : 1;
    }
    return count;
  }

  private Trit split(long table, Trit[] inputs) {
    if (table == 0 || table == -1) {
      return table == 0 ? Trit.ZERO : Trit.ONE;
    }
    int best = -1;
    int least = Integer.MAX_VALUE;
    for (int input = inputs.length - 1; input >= 0; input--) {
      long low = cofactor(table, input, false);
      long high = cofactor(table, input, true);
      int cost = low == ~high ? 0 : support(low) + support(high);
      if (low != high && cost < least) {
        best = input;
        least = cost;
      }
    }
    long low = cofactor(table, best, false);
    long high = cofactor(table, best, true);
    return low == ~high
        ? gates.xor(inputs[best], split(low, inputs))
        : gates.mux(inputs[best], split(high, inputs), split(low, inputs));
  }
}
