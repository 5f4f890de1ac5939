package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;
import weft.base.Bits;
import weft.base.Bits.Bit;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Signal;

/** Finds the columns of a memory that need no storage: constant ones, and copies of another. */
final class StoredColumns {
  private static final int VARIES = -1;

  private final int[] constants;
  private final int[] representatives;

  /** All that decides what a column holds. */
  private record History(Bits contents, Signal writes) {}

  StoredColumns(Array array) {
    int width = array.cell().wordWidth();
    constants = new int[width];
    representatives = new int[width];
    boolean preloaded = array.cell().contents().hasKnownBit();
    Map<History, Integer> firstWith = new HashMap<>();
    for (int column = 0; column < width; column++) {
      History history = history(array, column, preloaded);
      constants[column] = constant(history);
      firstWith.putIfAbsent(history, column);
      representatives[column] = firstWith.getOrDefault(history, column);
    }
  }

  /**
   * Unset bits count as 0, as they are in a block. So a flag that is only ever written with 1 is
   * stored, as its designer expects, although the language would let it be the constant.
   */
  private static History history(Array array, int column, boolean preloaded) {
    Bits contents =
        Bits.generate(
            preloaded ? array.cell().depth() : 1,
            word -> Bit.of(array.content(array.firstWord() + word, column) == Bit.ONE));
    IntArrayList writes = new IntArrayList();
    for (Memory.Write write : array.writes()) {
      int enable = write.enables().get(column);
      writes.add(enable);
      writes.add(enable == Net.ZERO ? Net.X : write.data().get(column));
    }
    return new History(contents, Signal.of(writes.toIntArray()));
  }

  private static int constant(History history) {
    int value = Net.X;
    for (int data = 1; data < history.writes().width(); data += 2) {
      value = common(value, history.writes().get(data));
    }
    for (int word = 0; word < history.contents().width() && value != VARIES; word++) {
      value = common(value, Net.of(history.contents().get(word)));
    }
    return value;
  }

  private static int common(int value, int net) {
    if (Net.isUnknown(net)) {
      return value;
    }
    return Net.isKnown(net) && (value == Net.X || value == net) ? net : VARIES;
  }

  /** The columns to store so that the given ones can be read, in ascending order. */
  int[] neededFor(IntList columns) {
    return columns
        .intStream()
        .filter(column -> constants[column] == VARIES)
        .map(column -> representatives[column])
        .distinct()
        .sorted()
        .toArray();
  }

  /** Which of some stored columns holds a column; -1 for a constant one. */
  int positionAmong(IntList stored, int column) {
    return constants[column] == VARIES ? stored.indexOf(representatives[column]) : -1;
  }

  /** A whole word from some stored columns; X in the columns that they do not decide. */
  Signal expand(int[] stored, Signal values) {
    Signal placed = values.spread(stored, constants.length);
    return Signal.generate(
        constants.length,
        column ->
            constants[column] == VARIES ? placed.get(representatives[column]) : constants[column]);
  }
}
