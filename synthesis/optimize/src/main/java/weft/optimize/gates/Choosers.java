package weft.optimize.gates;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntSupplier;
import weft.logic.Aig;

/**
 * One bit of a wide multiplexer in gates.
 *
 * @param unknown gives {@link #DONT_CARE}, or a free input where an X must stay free
 */
record Choosers(Aig aig, IntSupplier unknown) {
  /** Stands among literals for a choice that may be anything. */
  static final int DONT_CARE = -1;

  /**
   * The conditions of a Select, made one-hot.
   *
   * @param taken for each choice and then the fallback, when it is the result
   * @param clash when several exclusive conditions hold
   */
  record Decoded(int[] taken, int clash) {}

  Decoded decode(int[] conditions, boolean exclusive) {
    int[] taken = new int[conditions.length + 1];
    int earlier = Aig.FALSE;
    int clash = Aig.FALSE;
    for (int i = 0; i < conditions.length; i++) {
      taken[i] = exclusive ? conditions[i] : aig.and(conditions[i], Aig.not(earlier));
      clash = exclusive ? aig.or(clash, aig.and(conditions[i], earlier)) : clash;
      earlier = aig.or(earlier, conditions[i]);
    }
    taken[conditions.length] = Aig.not(Trees.any(aig, conditions));
    return new Decoded(taken, clash);
  }

  int select(Decoded decoded, int[] choices) {
    var takenByChoice = new Int2ObjectLinkedOpenHashMap<IntArrayList>();
    for (int i = 0; i < choices.length; i++) {
      if (choices[i] != DONT_CARE && choices[i] != Aig.FALSE) {
        takenByChoice.computeIfAbsent(choices[i], _ -> new IntArrayList()).add(decoded.taken()[i]);
      }
    }
    IntArrayList terms = new IntArrayList();
    for (var entry : takenByChoice.int2ObjectEntrySet()) {
      terms.add(aig.and(entry.getIntKey(), Trees.any(aig, entry.getValue().toIntArray())));
    }
    int result = Trees.any(aig, terms.toIntArray());
    return decoded.clash() == Aig.FALSE
        ? result
        : pick(decoded.clash(), unknown.getAsInt(), result);
  }

  /** A tree that splits on the top index bit first; sharing makes a table of constants a BDD. */
  int index(int[] index, int[] choices) {
    int[] table = Arrays.copyOf(choices, 1 << index.length);
    for (int i = choices.length; i < table.length; i++) {
      table[i] = unknown.getAsInt();
    }
    int result = split(index, index.length, table);
    return result == DONT_CARE ? Aig.FALSE : result;
  }

  private int split(int[] index, int bits, int[] table) {
    if (bits == 0) {
      return table[0];
    }
    int[] low = Arrays.copyOfRange(table, 0, table.length / 2);
    int[] high = Arrays.copyOfRange(table, table.length / 2, table.length);
    if (agree(low, high)) {
      Arrays.setAll(low, i -> low[i] == DONT_CARE ? high[i] : low[i]);
      return split(index, bits - 1, low);
    }
    return pick(index[bits - 1], split(index, bits - 1, high), split(index, bits - 1, low));
  }

  private static boolean agree(int[] low, int[] high) {
    for (int i = 0; i < low.length; i++) {
      if (low[i] != high[i] && low[i] != DONT_CARE && high[i] != DONT_CARE) {
        return false;
      }
    }
    return true;
  }

  private int pick(int select, int ifTrue, int ifFalse) {
    return ifTrue == DONT_CARE ? ifFalse : aig.mux(select, ifTrue, ifFalse);
  }
}
