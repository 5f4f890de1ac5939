package weft.optimize.map;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import weft.logic.truth.Truth;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * A function of up to six distinct nets, each of which it depends on.
 *
 * @param truth in the form of {@link Truth}
 */
record LutTable(Signal inputs, long truth) {
  /** The function of a LUT, whose pins may repeat a net or be tied off. */
  static LutTable of(Cell.Lut lut) {
    IntArrayList nets = new IntArrayList();
    long[] pins = new long[lut.address().width()];
    for (int pin = 0; pin < pins.length; pin++) {
      int net = lut.address().get(pin);
      pins[pin] =
          Net.isConstant(net) ? (net == Net.ONE ? -1 : 0) : Truth.variable(place(nets, net));
    }
    return compacted(nets.toIntArray(), composed(lut.truth(), pins, pins.length));
  }

  int width() {
    return inputs.width();
  }

  Cell.Lut lut() {
    return new Cell.Lut(inputs, Truth.trim(truth, width()));
  }

  /** The function while one net has a value. */
  LutTable given(int net, boolean value) {
    for (int input = 0; input < width(); input++) {
      if (inputs.get(input) == net) {
        long half = value ? Truth.cofactor1(truth, input) : Truth.cofactor0(truth, input);
        return compacted(inputs.toArray(), half);
      }
    }
    return this;
  }

  /** The function with one input replaced by what drives it; null if that takes over six nets. */
  @Nullable LutTable through(int net, LutTable driver) {
    IntArrayList nets = new IntArrayList(driver.inputs.toArray());
    long[] pins = new long[width()];
    for (int pin = 0; pin < pins.length; pin++) {
      if (inputs.get(pin) == net) {
        pins[pin] = driver.truth;
      } else {
        int variable = place(nets, inputs.get(pin));
        if (variable >= Truth.MAX_VARIABLES) {
          return null;
        }
        pins[pin] = Truth.variable(variable);
      }
    }
    return compacted(nets.toIntArray(), composed(truth, pins, pins.length));
  }

  private static int place(IntArrayList nets, int net) {
    if (!nets.contains(net)) {
      nets.add(net);
    }
    return nets.indexOf(net);
  }

  /** The table of a function whose first {@code count} inputs are themselves tables. */
  private static long composed(long rows, long[] pins, int count) {
    if (count == 0) {
      return -(rows & 1);
    }
    long select = pins[count - 1];
    long high = composed(rows >>> (1 << (count - 1)), pins, count - 1);
    return (select & high) | (~select & composed(rows, pins, count - 1));
  }

  private static LutTable compacted(int[] nets, long truth) {
    int width = Integer.bitCount(Truth.support(truth));
    long compact = Truth.compact(truth, nets, nets.length);
    return new LutTable(Signal.of(nets).slice(0, width), compact);
  }
}
