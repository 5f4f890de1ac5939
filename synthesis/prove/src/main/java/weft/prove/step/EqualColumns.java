package weft.prove.step;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.prove.logic.Trit;

/**
 * The columns of a memory that start alike and are always written alike, with each other or with a
 * constant. Where contents are not stated, they may as well be equal too.
 */
final class EqualColumns {
  private record Column(Signal writes, Bits contents) {}

  /** For each column, the first of its kind. */
  private final int[] leaders;

  private final @Nullable Trit[] constants;

  EqualColumns(Memory memory) {
    leaders = new int[memory.wordWidth()];
    constants = new Trit[memory.wordWidth()];
    Map<Column, Integer> firsts = new HashMap<>();
    for (int column = 0; column < leaders.length; column++) {
      int at = column;
      Signal data =
          Signal.of(
              memory.writes().stream()
                  .mapToInt(
                      write -> write.enables().get(at) == Net.ZERO ? Net.X : write.data().get(at))
                  .toArray());
      Signal enables =
          Signal.of(memory.writes().stream().mapToInt(write -> write.enables().get(at)).toArray());
      Bits contents =
          Bits.generate(memory.depth(), word -> memory.contents().get(word * leaders.length + at));
      leaders[column] =
          firsts.computeIfAbsent(new Column(Signal.concat(data, enables), contents), _ -> at);
      Signal values = Signal.concat(data, Signal.of(contents));
      for (int constant : new int[] {Net.ONE, Net.ZERO}) {
        constants[column] =
            values.all(net -> net == constant || net == Net.X)
                ? Trit.constant(constant)
                : constants[column];
      }
    }
  }

  /** A word in which equal columns are one. */
  Trit[] of(Trit[] word) {
    Trit[] merged = new Trit[word.length];
    Arrays.setAll(
        merged, column -> Objects.requireNonNullElse(constants[column], word[leaders[column]]));
    return merged;
  }
}
