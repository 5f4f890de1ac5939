package weft.lint.clocks;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.BitSet;
import weft.lint.hardware.Hardware;
import weft.logic.Aig;
import weft.logic.AigSolver;
import weft.logic.Verdict;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.optimize.gates.GateGraph;

/** Proves of register bits that they never stay high for two cycles in a row. */
public final class Pulses {
  private static final int CONFLICT_LIMIT = 1000;

  private final Netlist netlist;
  private final BitSet looped;
  private final GateGraph gates;
  private final Aig aig;
  private final AigSolver solver;

  public Pulses(Hardware hardware) {
    netlist = hardware.netlist();
    looped = hardware.graph().behindLoops();
    gates = GateGraph.forProofs(netlist);
    aig = gates.aig();
    solver = new AigSolver(aig);
  }

  public boolean isPulse(int bit) {
    if (!(netlist.driver(bit) instanceof Register register)) {
      return false;
    }
    int now = nextValue(bit, register.clock());
    int later = oneCycleLater(now, register.clock(), new Int2IntOpenHashMap());
    return solver.solve(CONFLICT_LIMIT, now, later) == Verdict.UNSATISFIABLE;
  }

  /** Registers on the clock take their data, and everything else is free. */
  private int oneCycleLater(int literal, Clock clock, Int2IntMap copies) {
    int node = Aig.node(literal);
    if (!copies.containsKey(node)) {
      int copy = Aig.FALSE;
      if (aig.isAnd(node)) {
        copy =
            aig.and(
                oneCycleLater(aig.fanin0(node), clock, copies),
                oneCycleLater(aig.fanin1(node), clock, copies));
      } else if (aig.isInput(node)) {
        copy = nextValue(gates.inputNet(aig.inputIndex(node)), clock);
      }
      copies.put(node, copy);
    }
    return Aig.isComplemented(literal) ? Aig.not(copies.get(node)) : copies.get(node);
  }

  private int nextValue(int net, Clock clock) {
    int data =
        netlist.driver(net) instanceof Register register && register.clock().equals(clock)
            ? register.data().get(netlist.bitOf(net))
            : Net.X;
    return gates.literal(looped.get(data) ? Net.X : data);
  }
}
