package weft.optimize.clocks;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.netlist.Clock;

/** How one edge of a net comes from an edge of a declared clock, or why it does not. */
sealed interface ClockPath {
  /** The edge passes while a net has a level. */
  record Term(int net, boolean level) {}

  /**
   * One input of a gate on the way.
   *
   * @param opensAtEdge changes of the term pass the gate after the edge, and not before it
   */
  record Gate(Term term, boolean opensAtEdge) {}

  /**
   * The edge comes when the root's does and all terms hold.
   *
   * @param divider the register output that changes to make the edge, and the level that it takes
   * @param gates the terms between the divider, or else the root, and the net
   */
  record Traced(Clock root, @Nullable Term divider, List<Gate> gates) implements ClockPath {
    Traced through(Gate gate) {
      List<Gate> more = new ArrayList<>(gates);
      more.add(gate);
      return new Traced(root, divider, more);
    }

    boolean isDirect() {
      return divider == null && gates.isEmpty();
    }
  }

  /** The net stays a clock of its own. */
  record Refused(String reason) implements ClockPath {}
}
