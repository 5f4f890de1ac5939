package weft.analyst.model;

import weft.netlist.Direction;
import weft.netlist.Range;
import weft.netlist.Signal;

/**
 * A pin of a part, with the nets of its sheet.
 *
 * @param label what the symbol shows beside it
 * @param inverted active low, or on the falling edge
 */
public record Contact(
    String name,
    String label,
    Direction direction,
    Use use,
    boolean inverted,
    Range range,
    Signal nets) {
  /** What an input does, which decides how it is drawn and which output bits follow it. */
  public enum Use {
    /** Every output bit may depend on every bit. */
    DATA,
    /** Each output bit depends on the bit at its own position. */
    COLUMNS,
    /** As the operand of a sum: an output bit also depends on the bits below its position. */
    DIGITS,
    SELECT,
    CLOCK,
    RESET,
    /** Leads to a clock pin further down the hierarchy. */
    INNER_CLOCK
  }

  static Contact input(String name, Use use, Signal nets) {
    return new Contact(name, name, Direction.INPUT, use, false, Range.ofWidth(nets.width()), nets);
  }

  static Contact output(String name, Signal nets) {
    return new Contact(
        name, name, Direction.OUTPUT, Use.DATA, false, Range.ofWidth(nets.width()), nets);
  }

  Contact labelled(String changed) {
    return new Contact(name, changed, direction, use, inverted, range, nets);
  }

  Contact invertedIf(boolean isInverted) {
    return new Contact(name, label, direction, use, isInverted, range, nets);
  }

  Contact withNets(Signal changed) {
    return new Contact(name, label, direction, use, inverted, range, changed);
  }

  public int width() {
    return nets.width();
  }

  public boolean isClock() {
    return use == Use.CLOCK || use == Use.INNER_CLOCK;
  }

  /** Whether one bit of this input bears on one bit of its part's output. */
  public boolean reaches(int bit, int outputBit) {
    return switch (use) {
      case COLUMNS -> bit == outputBit;
      case DIGITS -> bit <= outputBit;
      case DATA, SELECT, CLOCK, RESET, INNER_CLOCK -> true;
    };
  }
}
