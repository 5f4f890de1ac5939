package weft.prove.step;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.base.Bits.Bit;
import weft.logic.Aig;
import weft.netlist.Net;
import weft.prove.frame.Frame;
import weft.prove.logic.Gates;
import weft.prove.logic.Trit;
import weft.prove.reach.StateSpace;

/** The state of both sides that no claim covers, and how it moves while all claims hold. */
final class ReachedStates implements StateSpace {
  private final List<Side> sides;
  private final Gates gates;
  private final Map<Integer, Optional<Bit>> bits = new HashMap<>();

  ReachedStates(Side before, Side after) {
    sides = List.of(before, after);
    gates = before.gates();
  }

  @Override
  public @Nullable Bit bit(int node) {
    return bits.computeIfAbsent(node, this::find).orElse(null);
  }

  private Optional<Bit> find(int node) {
    for (Side side : sides) {
      int net = side.netHeldIn(node);
      if (net != Net.X) {
        return Optional.of(bitOf(side, net, node));
      }
    }
    return Optional.empty();
  }

  /** What is unknown may settle to either value. */
  private Bit bitOf(Side side, int net, int node) {
    Trit next = side.nextState(net);
    Trit start = Frame.start(side.at(Moment.NOW).netlist(), net);
    if (node != Aig.node(side.state(net).value())) {
      return new Bit(next.known(), Trit.of(start.known()));
    }
    return new Bit(gates.aig().mux(next.known(), next.value(), gates.fresh().value()), start);
  }
}
