package weft.prove.logic;

import java.util.Arrays;

/** The arithmetic cells in their plainest gates. */
public record Arithmetic(Gates gates) {
  private Trit majority(Trit a, Trit b, Trit c) {
    return gates.or(gates.and(a, b), gates.and(c, gates.or(a, b)));
  }

  public Trit[] sum(Trit[] a, Trit[] b, Trit carryIn) {
    Trit[] sum = new Trit[a.length];
    Trit carry = carryIn;
    for (int bit = 0; bit < a.length; bit++) {
      sum[bit] = gates.xor(gates.xor(a[bit], b[bit]), carry);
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

  public Trit[] product(Trit[] a, Trit[] b) {
    Trit[] product = Gates.constant(a.length, 0);
    for (int row = 0; row < b.length; row++) {
      Trit[] term = Gates.constant(a.length, 0);
      for (int bit = row; bit < a.length; bit++) {
        term[bit] = gates.and(a[bit - row], b[row]);
      }
      product = sum(product, term, Trit.ZERO);
    }
    return product;
  }

  private Trit[] negatedIf(Trit condition, Trit[] a) {
    Trit[] flipped = new Trit[a.length];
    Arrays.setAll(flipped, bit -> gates.xor(a[bit], condition));
    return sum(flipped, Gates.constant(a.length, 0), condition);
  }

  /** Restoring division; the result for a divisor of 0 means nothing. */
  public Trit[] divide(Trit[] a, Trit[] b, boolean signed, boolean wantsRemainder) {
    int width = a.length;
    Trit negativeA = signed ? a[width - 1] : Trit.ZERO;
    Trit negativeB = signed ? b[width - 1] : Trit.ZERO;
    Trit[] dividend = negatedIf(negativeA, a);
    Trit[] divisor = Arrays.copyOf(negatedIf(negativeB, b), width + 1);
    divisor[width] = Trit.ZERO;
    Trit[] complement = Arrays.stream(divisor).map(Trit::not).toArray(Trit[]::new);
    Trit[] remainder = Gates.constant(width + 1, 0);
    Trit[] quotient = new Trit[width];
    for (int bit = width - 1; bit >= 0; bit--) {
      System.arraycopy(remainder, 0, remainder, 1, width);
      remainder[0] = dividend[bit];
      quotient[bit] = less(remainder, divisor, false).not();
      remainder = gates.mux(quotient[bit], sum(remainder, complement, Trit.ONE), remainder);
    }
    return wantsRemainder
        ? negatedIf(negativeA, Arrays.copyOf(remainder, width))
        : negatedIf(gates.xor(negativeA, negativeB), quotient);
  }
}
