package weft.optimize.fsm;

import java.util.List;
import weft.netlist.Signal;

/** The way to a constant through conditions. */
sealed interface Step {
  /** A constant, which is X in the bits that do not matter. */
  record Leaf(Signal value) implements Step {}

  /** The branch of the first condition that holds, or else the last branch. */
  record Fork(Signal conditions, List<Step> branches) implements Step {}
}
