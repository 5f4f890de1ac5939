package weft.prove.logic;

import java.util.Arrays;
import java.util.function.IntFunction;
import weft.logic.Aig;
import weft.prove.algebra.Words;

/** Gates on three-valued nets. A result is known whenever the known operands decide it. */
public record Gates(Aig aig, Words words) {
  public Gates(Aig aig) {
    this(aig, new Words(aig));
  }

  public Trit fresh() {
    return Trit.of(aig.addInput());
  }

  public int isOne(Trit a) {
    return aig.and(a.known(), a.value());
  }

  public int isZero(Trit a) {
    return aig.and(a.known(), Aig.not(a.value()));
  }

  public Trit and(Trit a, Trit b) {
    int value = aig.and(a.value(), b.value());
    if (a.isAlwaysKnown() && b.isAlwaysKnown()) {
      return Trit.of(value);
    }
    return Trit.of(value, aig.or(aig.and(a.known(), b.known()), aig.or(isZero(a), isZero(b))));
  }

  public Trit or(Trit a, Trit b) {
    return and(a.not(), b.not()).not();
  }

  public Trit xor(Trit a, Trit b) {
    return Trit.of(aig.xor(a.value(), b.value()), aig.and(a.known(), b.known()));
  }

  public Trit mux(Trit select, Trit ifTrue, Trit ifFalse) {
    if (ifTrue.equals(ifFalse)) {
      return ifTrue;
    }
    int chosen = select.value();
    int known = aig.mux(chosen, ifTrue.known(), ifFalse.known());
    int floats = aig.mux(chosen, ifTrue.floats(), ifFalse.floats());
    if (!select.isAlwaysKnown()) {
      int agree =
          aig.or(aig.and(isOne(ifTrue), isOne(ifFalse)), aig.and(isZero(ifTrue), isZero(ifFalse)));
      known = aig.mux(select.known(), known, agree);
      floats = aig.mux(select.known(), floats, aig.and(ifTrue.floats(), ifFalse.floats()));
    }
    // A side that is never known leaves the value to the other, as a mapper would.
    if (ifTrue.known() == Aig.FALSE || ifFalse.known() == Aig.FALSE) {
      return new Trit(
          ifTrue.known() == Aig.FALSE ? ifFalse.value() : ifTrue.value(), known, floats);
    }
    return new Trit(aig.mux(chosen, ifTrue.value(), ifFalse.value()), known, floats);
  }

  public Trit[] mux(Trit select, Trit[] ifTrue, Trit[] ifFalse) {
    Trit[] result = new Trit[ifTrue.length];
    Arrays.setAll(result, bit -> mux(select, ifTrue[bit], ifFalse[bit]));
    return result;
  }

  /** A net that is only known while a literal holds. */
  public Trit onlyWhile(int condition, Trit a) {
    return new Trit(a.value(), aig.and(condition, a.known()), aig.and(condition, a.floats()));
  }

  public int allKnown(Trit[] word) {
    int known = Aig.TRUE;
    for (Trit bit : word) {
      known = aig.and(known, bit.known());
    }
    return known;
  }

  /** Compares words of any widths as unsigned numbers. */
  public Trit equal(Trit[] a, Trit[] b) {
    Trit same = Trit.ONE;
    for (int bit = 0; bit < Math.max(a.length, b.length); bit++) {
      same =
          and(
              same,
              xor(bit < a.length ? a[bit] : Trit.ZERO, bit < b.length ? b[bit] : Trit.ZERO).not());
    }
    return same;
  }

  /** The choice at an index; X past the last. */
  public Trit index(Trit[] index, int count, IntFunction<Trit> choice) {
    return index(index, index.length, 0, count, choice);
  }

  private Trit index(Trit[] index, int bits, long first, int count, IntFunction<Trit> choice) {
    if (first >= count || bits == 0) {
      return first >= count ? Trit.X : choice.apply((int) first);
    }
    Trit select = index[bits - 1];
    long upper = first + (1L << Math.min(bits - 1, Integer.SIZE));
    if (select.equals(Trit.ZERO) || select.equals(Trit.ONE)) {
      return index(index, bits - 1, select.equals(Trit.ONE) ? upper : first, count, choice);
    }
    return mux(
        select,
        index(index, bits - 1, upper, count, choice),
        index(index, bits - 1, first, count, choice));
  }

  /** The literal that holds when {@code actual} is not among what {@code allowed} may be. */
  public int violation(Trit allowed, Trit actual) {
    if (allowed.equals(actual)) {
      return Aig.FALSE;
    }
    int differs = aig.or(Aig.not(actual.known()), aig.xor(allowed.value(), actual.value()));
    return aig.or(
        aig.and(allowed.known(), differs), aig.and(allowed.floats(), Aig.not(actual.floats())));
  }

  public static Trit[] constant(int width, long value) {
    Trit[] word = new Trit[width];
    Arrays.setAll(word, bit -> bit < Long.SIZE && (value >> bit & 1) != 0 ? Trit.ONE : Trit.ZERO);
    return word;
  }
}
