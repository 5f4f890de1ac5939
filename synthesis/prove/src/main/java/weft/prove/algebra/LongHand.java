package weft.prove.algebra;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import weft.logic.Aig;

/** Multiplication and division as they are done on paper, a row of adders for each digit. */
record LongHand(Words words) {
  IntList product(IntList a, IntList b) {
    Numeral first = words.ranges().narrowest(a);
    Numeral second = words.ranges().narrowest(b);
    IntList bits =
        givesRows(second, first) ? rows(first, second, a.size()) : rows(second, first, a.size());
    Range range = words.ranges().of(first).times(words.ranges().of(second));
    if (range.width() > bits.size()) {
      return bits;
    }
    Numeral product = new Numeral(bits.subList(0, range.width()), range.isSigned());
    words.ranges().bound(product.bits(), range);
    return bits;
  }

  /** The choice is the same for either order of the factors, which makes their products one. */
  private static boolean givesRows(Numeral factor, Numeral other) {
    if (factor.isConstant() != other.isConstant()) {
      return factor.isConstant();
    }
    return factor.width() == other.width()
        ? factor.bits().compareTo(other.bits()) > 0
        : factor.width() < other.width();
  }

  private IntList rows(Numeral factor, Numeral digits, int width) {
    Numeral total = new Numeral(IntList.of(), false);
    for (int row = 0; row < digits.width(); row++) {
      int digit = digits.bit(row);
      if (digit == Aig.FALSE) {
        continue;
      }
      int subtracts = digits.signed() && row == digits.width() - 1 ? Aig.TRUE : Aig.FALSE;
      int end = Math.min(width, row + factor.width() + 1);
      IntList term =
          Words.word(end - row, place -> words.aig().and(factor.bit(place), digit) ^ subtracts);
      IntList bits = new IntArrayList(total.slice(0, row));
      bits.addAll(words.add(total.slice(row, end), term, subtracts).sums());
      total = new Numeral(bits, factor.signed() || subtracts == Aig.TRUE);
    }
    return total.slice(0, width);
  }

  /** The rest is less than the divisor, and has no more bits than have been brought down. */
  IntList divide(IntList a, IntList b, boolean wantsRemainder) {
    Aig aig = words.aig();
    Numeral divisor = new Numeral(b, false).trimmed();
    int[] quotient = new int[a.size()];
    IntList rest = IntList.of();
    for (int place = new Numeral(a, false).trimmed().width() - 1; place >= 0; place--) {
      IntList brought = IntArrayList.of(a.getInt(place));
      brought.addAll(rest);
      Adder trial =
          words.add(brought, Words.word(brought.size(), i -> Aig.not(divisor.bit(i))), Aig.TRUE);
      int isShort = Aig.TRUE;
      for (int i = divisor.width() - 1; i >= brought.size(); i--) {
        isShort = aig.and(isShort, Aig.not(divisor.bit(i)));
      }
      int goes = aig.and(isShort, trial.carries().getInt(brought.size()));
      quotient[place] = goes;
      rest =
          Words.word(
              Math.min(brought.size(), divisor.width()),
              i -> aig.mux(goes, trial.sums().getInt(i), brought.getInt(i)));
    }
    return wantsRemainder ? new Numeral(rest, false).slice(0, a.size()) : IntList.of(quotient);
  }

  IntList divideSigned(IntList a, IntList b, boolean wantsRemainder) {
    int signA = a.getInt(a.size() - 1);
    int signB = b.getInt(b.size() - 1);
    return negatedIf(
        wantsRemainder ? signA : words.aig().xor(signA, signB),
        divide(magnitude(a), magnitude(b), wantsRemainder));
  }

  private IntList magnitude(IntList bits) {
    Numeral number = new Numeral(bits, true).trimmed();
    return new Numeral(negatedIf(number.bit(bits.size()), number.bits()), false)
        .slice(0, bits.size());
  }

  private IntList negatedIf(int condition, IntList bits) {
    IntList zeros = Words.word(bits.size(), _ -> Aig.FALSE);
    IntList negated =
        words.add(zeros, Words.word(bits.size(), i -> Aig.not(bits.getInt(i))), Aig.TRUE).sums();
    return Words.word(
        bits.size(), i -> words.aig().mux(condition, negated.getInt(i), bits.getInt(i)));
  }
}
