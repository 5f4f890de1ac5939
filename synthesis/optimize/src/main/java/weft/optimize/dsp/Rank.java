package weft.optimize.dsp;

import weft.netlist.Clock;
import weft.netlist.Net;

/**
 * Register bits with common controls that can become one register of a block. All nets are those of
 * the source netlist.
 *
 * @param clear the asynchronous reset, which is to zero
 * @param resetsToZero whether the synchronous {@code reset} is to zero too
 */
record Rank(
    Clock clock,
    int enable,
    int clear,
    int reset,
    boolean resetNeedsEnable,
    boolean resetsToZero,
    boolean startsAtZero) {

  boolean hasReset() {
    return reset != Net.ZERO;
  }

  /** Whether anything but loading gives the register a value. */
  boolean hasConstants() {
    return hasReset() || clear != Net.ZERO || startsAtZero;
  }

  boolean sharesControls(Rank other) {
    return controls().equals(other.controls());
  }

  /** The rank without the values that its bits take. */
  Rank controls() {
    return new Rank(clock, enable, clear, reset, resetNeedsEnable, true, false);
  }

  /** The rank of the bits of both, which share their controls. */
  Rank merged(Rank other) {
    return new Rank(
        clock,
        enable,
        clear,
        reset,
        resetNeedsEnable,
        resetsToZero && other.resetsToZero,
        startsAtZero || other.startsAtZero);
  }
}
