package weft.logic.rewrite;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import weft.logic.Aig;

/**
 * A signal seen as a multiplexer. Everything is a literal, and exactly one of the conditions,
 * {@code one} and {@code zero} holds at a time.
 *
 * @param any the OR of the conditions
 */
record Selection(int[] data, int[] conditions, int any, int one, int zero) {
  static Selection of(int datum) {
    return new Selection(new int[] {datum}, new int[] {Aig.TRUE}, Aig.TRUE, Aig.FALSE, Aig.FALSE);
  }

  int size() {
    return data.length;
  }

  Selection not() {
    int[] complements = new int[size()];
    for (int i = 0; i < size(); i++) {
      complements[i] = Aig.not(data[i]);
    }
    return new Selection(complements, conditions, any, /* one= */ zero, /* zero= */ one);
  }

  Selection and(Aig aig, int control) {
    int[] gated = new int[size()];
    for (int i = 0; i < size(); i++) {
      gated[i] = aig.and(conditions[i], control);
    }
    int cleared = aig.or(zero, Aig.not(control));
    return new Selection(data, gated, aig.and(any, control), aig.and(one, control), cleared);
  }

  /** The conjunction with a selection that never passes data when this one does. */
  Selection and(Aig aig, Selection other) {
    IntArrayList allData = new IntArrayList();
    IntArrayList allConditions = new IntArrayList();
    addCases(aig, Aig.not(other.zero), allData, allConditions);
    other.addCases(aig, Aig.not(zero), allData, allConditions);
    return new Selection(
        allData.toIntArray(),
        allConditions.toIntArray(),
        aig.or(aig.and(any, Aig.not(other.zero)), aig.and(other.any, Aig.not(zero))),
        aig.and(one, other.one),
        aig.or(zero, other.zero));
  }

  /** The selection that is this one where a control is true, and the other elsewhere. */
  Selection orElse(Aig aig, int control, Selection other) {
    IntArrayList allData = new IntArrayList();
    IntArrayList allConditions = new IntArrayList();
    addCases(aig, control, allData, allConditions);
    other.addCases(aig, Aig.not(control), allData, allConditions);
    return new Selection(
        allData.toIntArray(),
        allConditions.toIntArray(),
        aig.mux(control, any, other.any),
        aig.mux(control, one, other.one),
        aig.mux(control, zero, other.zero));
  }

  private void addCases(Aig aig, int control, IntArrayList allData, IntArrayList allConditions) {
    for (int i = 0; i < size(); i++) {
      int condition = aig.and(conditions[i], control);
      int known = allData.indexOf(data[i]);
      if (known >= 0) {
        allConditions.set(known, aig.or(allConditions.getInt(known), condition));
      } else if (condition != Aig.FALSE) {
        allData.add(data[i]);
        allConditions.add(condition);
      }
    }
  }
}
