package weft.optimize.arithmetic;

import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;

/**
 * Rewrites the LUTs that stand beside carries. Three of their pins are tied to the chain, but their
 * table and their first pin are free.
 */
record SumLuts(Builder builder) {
  private static final int PINS = 4;
  private static final int ROWS = 1 << PINS;
  private static final long ALL_ROWS = (1L << ROWS) - 1;

  /** The same sum bit, from a LUT that gives its inverse. */
  int inverted(int sum) {
    Cell.Lut lut = lutOf(sum);
    return lut == null ? sum : builder.not(add(lut.address(), lut.truth() ^ ALL_ROWS));
  }

  /**
   * Builds {@code select ? sum : other} in the sum's own LUT.
   *
   * @param inverted whether the LUT is to give the inverse, for an inverter to undo
   * @return null unless the other net is a constant or an operand of that LUT
   */
  @Nullable Integer chosen(int select, int sum, int other, boolean inverted) {
    Cell.Lut lut = lutOf(sum);
    Long otherwise = lut == null ? null : tableOf(other, lut.address());
    if (lut == null || otherwise == null) {
      return null;
    }
    int plain = upright(select);
    long selected = plain == select ? tableOfPin(0) : ~tableOfPin(0);
    long table = (selected & lut.truth()) | (~selected & otherwise);
    int result = add(lut.address().with(0, Signal.of(plain)), inverted ? ~table : table);
    return inverted ? builder.not(result) : result;
  }

  private int add(Signal pins, long table) {
    return builder.add(new Cell.Lut(pins, table & ALL_ROWS)).only();
  }

  /** The LUT with a free first pin that gives a net, perhaps through an inverter. */
  private Cell.@Nullable Lut lutOf(int net) {
    int plain = upright(net);
    if (builder.driver(plain) instanceof Cell.Lut(Signal pins, long table)
        && pins.width() == PINS
        && pins.get(0) == Net.X) {
      return new Cell.Lut(pins, plain == net ? table : table ^ ALL_ROWS);
    }
    return null;
  }

  private @Nullable Long tableOf(int net, Signal pins) {
    if (Net.isKnown(net)) {
      return net == Net.ONE ? ALL_ROWS : 0;
    }
    for (int pin = 1; pin < PINS; pin++) {
      if (upright(pins.get(pin)) == upright(net)) {
        return pins.get(pin) == net ? tableOfPin(pin) : ~tableOfPin(pin);
      }
    }
    return null;
  }

  private static long tableOfPin(int pin) {
    long table = 0;
    for (int row = 0; row < ROWS; row++) {
      table |= (long) (row >> pin & 1) << row;
    }
    return table;
  }

  private int upright(int net) {
    return builder.driver(net) instanceof Cell.Not(Signal a) ? a.get(builder.bitOf(net)) : net;
  }
}
