package weft.optimize.fsm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.netlist.Signal;
import weft.optimize.gates.Columnwise;

/**
 * Which control logic depends on the state. Missing a dependence only leaves a condition in the
 * logic of a state that it would have been constant in.
 */
final class StateDependence {
  private static final int DEEPEST_LOGIC = 24;

  private final Netlist netlist;
  private final boolean followsSums;
  private final Map<Integer, Boolean> known = new HashMap<>();

  StateDependence(Netlist netlist, Signal state, boolean followsSums) {
    this.followsSums = followsSums;
    this.netlist = netlist;
    for (int net : state.toArray()) {
      known.put(net, true);
    }
  }

  /**
   * Whether {@code state + 1} counts as a constant in each state, which makes counters machines.
   */
  boolean followsSums() {
    return followsSums;
  }

  boolean depends(int net) {
    return depends(net, DEEPEST_LOGIC);
  }

  private boolean depends(int net, int depthLeft) {
    if (!known.containsKey(net)) {
      known.put(
          net, depthLeft > 0 && !operands(net).all(operand -> !depends(operand, depthLeft - 1)));
    }
    return known.getOrDefault(net, false);
  }

  private Signal operands(int net) {
    Cell cell = netlist.driver(net);
    if (cell instanceof Cell.Equal equal) {
      return equal.b().isKnown() ? equal.a() : Signal.EMPTY;
    }
    if (cell instanceof Cell.Add sum && followsSums) {
      return Signal.concat(sum.inputs());
    }
    if (cell == null || !Columnwise.applies(cell) || cell instanceof Cell.Index) {
      return Signal.EMPTY;
    }
    List<Signal> operands = Columnwise.operands(cell);
    Signal column = Signal.generate(operands.size(), i -> operands.get(i).get(netlist.bitOf(net)));
    return Signal.concat(Columnwise.controls(cell), column);
  }

  /** Whether something other than the state can give a net a value, as a reset does. */
  boolean canBeForced(int net, boolean value) {
    if (!depends(net)) {
      return true;
    }
    int bit = netlist.bitOf(net);
    return switch (netlist.driver(net)) {
      case Cell.Not not -> canBeForced(not.a().get(bit), !value);
      case Cell.Bitwise(var operator, Signal a, Signal b) ->
          operator == (value ? Cell.Bitwise.Operator.OR : Cell.Bitwise.Operator.AND)
              && (canBeForced(a.get(bit), value) || canBeForced(b.get(bit), value));
      case null, default -> false;
    };
  }
}
