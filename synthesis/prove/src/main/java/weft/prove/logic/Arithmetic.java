package weft.prove.logic;

import java.util.Arrays;
import weft.prove.algebra.Words;

/** The arithmetic cells in their plainest gates. */
public record Arithmetic(Gates gates) {
  private Trit majority(Trit a, Trit b, Trit c) {
    return gates.or(gates.and(a, b), gates.and(c, gates.or(a, b)));
  }

  public Trit[] sum(Trit[] a, Trit[] b, Trit carryIn) {
    Trit[] sum = apply(Words.Kind.SUM, a, b, carryIn);
    Trit carry = carryIn;
    for (int bit = 0; bit < a.length; bit++) {
      int known = gates.allKnown(new Trit[] {a[bit], b[bit], carry});
      sum[bit] = Trit.of(sum[bit].value(), known);
      carry = majority(a[bit], b[bit], carry);
    }
    return sum;
  }

  public Trit less(Trit[] a, Trit[] b, boolean signed) {
    Trit less = Trit.ZERO;
    for (int bit = 0; bit < a.length; bit++) {
      boolean isSign = signed && bit == a.length - 1;
      less = majority(a[bit].invertedIf(!isSign), b[bit].invertedIf(isSign), less);
    }
    return less;
  }

  public Trit[] shift(boolean left, Trit[] value, Trit[] amount, Trit fill) {
    Trit[] result = value;
    for (int stage = 0; stage < amount.length; stage++) {
      long distance = 1L << Math.min(stage, Integer.SIZE);
      Trit[] before = result;
      Trit[] moved = new Trit[value.length];
      Arrays.setAll(
          moved,
          bit -> {
            long from = left ? bit - distance : bit + distance;
            return from < 0 || from >= before.length ? fill : before[(int) from];
          });
      result = gates.mux(amount[stage], moved, before);
    }
    return result;
  }

  /** The product of operands that are known. */
  public Trit[] product(Trit[] a, Trit[] b) {
    return apply(Words.Kind.PRODUCT, a, b, Trit.ZERO);
  }

  /** Divides operands that are known; the result for a divisor of 0 means nothing. */
  public Trit[] divide(Trit[] a, Trit[] b, boolean signed, boolean wantsRemainder) {
    Words.Kind quotient = signed ? Words.Kind.SIGNED_QUOTIENT : Words.Kind.QUOTIENT;
    Words.Kind remainder = signed ? Words.Kind.SIGNED_REMAINDER : Words.Kind.REMAINDER;
    return apply(wantsRemainder ? remainder : quotient, a, b, Trit.ZERO);
  }

  private Trit[] apply(Words.Kind kind, Trit[] a, Trit[] b, Trit carry) {
    return Arrays.stream(gates.words().apply(kind, Trit.values(a), Trit.values(b), carry.value()))
        .mapToObj(Trit::of)
        .toArray(Trit[]::new);
  }
}
