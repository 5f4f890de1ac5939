package weft.prove.logic;

import java.util.Arrays;
import weft.logic.Aig;
import weft.netlist.Net;

/**
 * A net in terms of three literals.
 *
 * @param value meaningless while it is not known
 * @param known it is 0 or 1
 * @param floats it is Z, and so not known
 */
public record Trit(int value, int known, int floats) {
  public static final Trit ZERO = of(Aig.FALSE);
  public static final Trit ONE = of(Aig.TRUE);
  public static final Trit X = new Trit(Aig.FALSE, Aig.FALSE, Aig.FALSE);
  public static final Trit Z = new Trit(Aig.FALSE, Aig.FALSE, Aig.TRUE);

  public static Trit of(int literal) {
    return of(literal, Aig.TRUE);
  }

  public static Trit of(int literal, int known) {
    return new Trit(known == Aig.FALSE ? Aig.FALSE : literal, known, Aig.FALSE);
  }

  public static Trit constant(int net) {
    return switch (net) {
      case Net.ZERO -> ZERO;
      case Net.ONE -> ONE;
      case Net.Z -> Z;
      default -> X;
    };
  }

  public Trit not() {
    return of(Aig.not(value), known);
  }

  public Trit invertedIf(boolean inverted) {
    return inverted ? not() : this;
  }

  public boolean isAlwaysKnown() {
    return known == Aig.TRUE;
  }

  public static int[] values(Trit[] word) {
    int[] values = new int[word.length];
    Arrays.setAll(values, bit -> word[bit].value());
    return values;
  }
}
