package weft.elaborate.process;

import weft.netlist.Signal;

/**
 * The conditions of a statement with several branches. The first that holds is taken.
 *
 * @param exclusive no two hold at once, or the user says that it does not matter
 */
public record Choice(Signal conditions, boolean exclusive, Coverage coverage) {
  /** What is known about the case that no condition holds. */
  public enum Coverage {
    /** It may happen. */
    OPEN,
    /** The user promises that it does not, and logic needs no latch for it. Registers hold. */
    PROMISED,
    /** The user makes everything that was not assigned before a don't-care in it. */
    DONT_CARE,
    /** It cannot happen. */
    COMPLETE
  }

  static Choice of(int condition) {
    return new Choice(Signal.of(condition), false, Coverage.OPEN);
  }
}
