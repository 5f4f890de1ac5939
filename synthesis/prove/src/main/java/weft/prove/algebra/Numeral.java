package weft.prove.algebra;

import it.unimi.dsi.fastutil.ints.IntList;
import weft.logic.Aig;

/** Literals read as a number, the least significant first, that goes on in its sign or in zeros. */
record Numeral(IntList bits, boolean signed) {
  /** The shortest number that agrees with some bits, whatever follows them. */
  static Numeral shortest(IntList bits) {
    Numeral unsigned = new Numeral(bits, false).trimmed();
    Numeral signed = new Numeral(bits, true).trimmed();
    return signed.width() < unsigned.width() ? signed : unsigned;
  }

  /** The same number without the bits that only extend it. */
  Numeral trimmed() {
    int width = width();
    while (signed && width > 1 && bit(width - 1) == bit(width - 2)) {
      width--;
    }
    boolean hasSign = signed && bit(width) != Aig.FALSE;
    while (!hasSign && width > 0 && bit(width - 1) == Aig.FALSE) {
      width--;
    }
    return new Numeral(bits.subList(0, width), hasSign);
  }

  int width() {
    return bits.size();
  }

  int bit(int place) {
    if (place < width()) {
      return bits.getInt(place);
    }
    return signed && width() > 0 ? bits.getInt(width() - 1) : Aig.FALSE;
  }

  IntList slice(int from, int to) {
    return Words.word(to - from, place -> bit(from + place));
  }

  boolean isConstant() {
    return bits.intStream().allMatch(bit -> Aig.node(bit) == 0);
  }
}
