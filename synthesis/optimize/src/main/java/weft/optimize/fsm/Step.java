package weft.optimize.fsm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Signal;

/** The way to a constant through conditions. */
sealed interface Step {
  /** A constant, which is X in the bits that do not matter. */
  record Leaf(Signal value) implements Step {}

  /**
   * The branch of the first condition that holds, or else the last branch.
   *
   * @param source the statement that chooses, if one does
   */
  record Fork(Signal conditions, List<Step> branches, @Nullable Span source) implements Step {}
}
