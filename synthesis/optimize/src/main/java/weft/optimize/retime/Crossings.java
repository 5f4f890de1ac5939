package weft.optimize.retime;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Signal;

/**
 * The values that flip-flops need on one side of a LUT, an adder or a comparator to stand for given
 * ones on its other side.
 */
final class Crossings {
  private Crossings() {}

  /** The distinct nets that a cell reads. */
  static Signal inputs(Cell cell) {
    return Signal.of(
        IntStream.of(Signal.concat(cell.inputs()).toArray())
            .filter(net -> !Net.isConstant(net))
            .distinct()
            .toArray());
  }

  /** The output for values of the {@link #inputs}; X only if all of those are. */
  static Signal forward(Cell cell, Signal values) {
    if (values.isAll(Net.X)) {
      return Signal.filled(cell.width(), Net.X);
    }
    Signal inputs = inputs(cell);
    Int2IntMap valueOf = new Int2IntOpenHashMap();
    for (int i = 0; i < inputs.width(); i++) {
      valueOf.put(inputs.get(i), values.get(i));
    }
    Cell constant = cell.map(net -> Net.of(valueOf.getOrDefault(net, net) == Net.ONE));
    if (constant instanceof Cell.Lut(Signal row, long truth)) {
      return Signal.constant(1, truth >> row.toNumber(false).intValue());
    }
    return new Builder(Origin.NONE).add(constant);
  }

  /**
   * Values of the {@link #inputs} that give an output wherever that is known, with few ones so that
   * flip-flops can be shared; null if none are found.
   */
  static @Nullable Signal backward(Cell cell, Signal output) {
    int width = inputs(cell).width();
    if (output.isAll(Net.X)) {
      return Signal.filled(width, Net.X);
    }
    if (!(cell instanceof Cell.Lut)) {
      return fromLowestBit(cell, Signal.filled(width, Net.ZERO), output);
    }
    return IntStream.range(0, 1 << width)
        .boxed()
        .sorted(Comparator.comparingInt(Integer::bitCount))
        .map(row -> Signal.constant(width, row))
        .filter(row -> forward(cell, row).equals(output))
        .findFirst()
        .orElse(null);
  }

  /** Sets one input after another, each of which puts the lowest wrong bit of the output right. */
  private static @Nullable Signal fromLowestBit(Cell cell, Signal start, Signal output) {
    Signal values = start;
    int right = rightBits(cell, values, output);
    for (int input = 0; input < values.width() && right < output.width(); input++) {
      Signal changed = values.with(input, Signal.of(Net.ONE));
      int nowRight = rightBits(cell, changed, output);
      if (nowRight > right) {
        values = changed;
        right = nowRight;
      }
    }
    return right == output.width() ? values : null;
  }

  private static int rightBits(Cell cell, Signal values, Signal wanted) {
    Signal output = forward(cell, values);
    int bit = 0;
    while (bit < wanted.width()
        && (wanted.get(bit) == Net.X || wanted.get(bit) == output.get(bit))) {
      bit++;
    }
    return bit;
  }
}
