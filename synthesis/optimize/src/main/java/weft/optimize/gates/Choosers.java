package weft.optimize.gates;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntSupplier;
import weft.logic.Aig;

/**
 * One bit of a multiplexer in gates. The result is a don't-care if every choice is.
 *
 * @param unknown gives {@link #DONT_CARE}, or a free input where an X must stay free
 */
public record Choosers(Aig aig, IntSupplier unknown) {
  /** Stands among literals for a choice that may be anything. */
  public static final int DONT_CARE = -1;

  /**
   * The conditions of a Select, made one-hot.
   *
   * @param taken for each choice and then the fallback, when it is the result
   * @param clash when several exclusive conditions hold
   */
  public record Decoded(int[] taken, int clash) {}

  public Decoded decode(int[] conditions, boolean exclusive) {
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

  public int select(Decoded decoded, int[] choices) {
    var takenByChoice = new Int2ObjectLinkedOpenHashMap<IntArrayList>();
    for (int i = 0; i < choices.length; i++) {
      if (choices[i] != DONT_CARE) {
        takenByChoice.computeIfAbsent(choices[i], _ -> new IntArrayList()).add(decoded.taken()[i]);
      }
    }
    int result =
        switch (takenByChoice.size()) {
          case 0 -> DONT_CARE;
          case 1 -> takenByChoice.firstIntKey();
          default -> andOr(takenByChoice, choices[choices.length - 1]);
        };
    return decoded.clash() == Aig.FALSE ? result : mux(decoded.clash(), unknown.getAsInt(), result);
  }

  /** One choice is the background, whose conditions are then not needed. */
  private int andOr(Int2ObjectLinkedOpenHashMap<IntArrayList> takenByChoice, int fallback) {
    int background = background(takenByChoice, fallback);
    int flip = background == Aig.TRUE ? 1 : 0;
    IntArrayList terms = new IntArrayList();
    for (var entry : takenByChoice.int2ObjectEntrySet()) {
      if (entry.getIntKey() != background) {
        int anyTaken = Trees.any(aig, entry.getValue().toIntArray());
        terms.add(aig.and(entry.getIntKey() ^ flip, anyTaken));
        if (takenByChoice.size() == 2 && background > Aig.TRUE) {
          return aig.mux(anyTaken, entry.getIntKey(), background);
        }
      }
    }
    return Trees.any(aig, terms.toIntArray()) ^ flip;
  }

  private static int background(
      Int2ObjectLinkedOpenHashMap<IntArrayList> takenByChoice, int fallback) {
    if (takenByChoice.size() == 2) {
      int first = takenByChoice.firstIntKey();
      int last = takenByChoice.lastIntKey();
      int commoner =
          takenByChoice.get(first).size() > takenByChoice.get(last).size() ? first : last;
      return fallback == DONT_CARE ? commoner : fallback;
    }
    boolean onlyOnes = takenByChoice.containsKey(Aig.TRUE) && !takenByChoice.containsKey(Aig.FALSE);
    return fallback == Aig.TRUE || onlyOnes ? Aig.TRUE : Aig.FALSE;
  }

  /** A tree that splits on the top index bit first; sharing makes a table of constants a BDD. */
  public int index(int[] index, int[] choices) {
    int[] table = Arrays.copyOf(choices, 1 << index.length);
    for (int i = choices.length; i < table.length; i++) {
      table[i] = unknown.getAsInt();
    }
    return split(index, index.length, table);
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
    return mux(index[bits - 1], split(index, bits - 1, high), split(index, bits - 1, low));
  }

  private static boolean agree(int[] low, int[] high) {
    for (int i = 0; i < low.length; i++) {
      if (low[i] != high[i] && low[i] != DONT_CARE && high[i] != DONT_CARE) {
        return false;
      }
    }
    return true;
  }

  public int mux(int select, int ifTrue, int ifFalse) {
    if (ifTrue == DONT_CARE || ifFalse == DONT_CARE) {
      return ifTrue == DONT_CARE ? ifFalse : ifTrue;
    }
    return aig.mux(select, ifTrue, ifFalse);
  }
}
