package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntUnaryOperator;
import weft.logic.Aig;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.optimize.Conditions;

/**
 * Carries a condition across time: to just after the next edge of one clock, or to power-up.
 *
 * <p>Inputs and the registers of other clocks become fresh variables. An asynchronous load may or
 * may not have struck in between.
 */
final class Frames {
  private final Netlist netlist;
  private final Conditions conditions;
  private final Aig aig;
  private final Clock clock;
  private final Int2IntMap registerBitOfNode = new Int2IntOpenHashMap();
  private final Frame next = new Frame(this::afterEdge);
  private final Frame first = new Frame(this::startValue);

  Frames(Netlist netlist, Conditions conditions, Clock clock) {
    this.netlist = netlist;
    this.conditions = conditions;
    this.clock = clock;
    aig = conditions.aig();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Register register && register.clock().equals(this.clock)) {
        for (int net : netlist.output(index).toArray()) {
          registerBitOfNode.put(Aig.node(conditions.literal(net)), net);
        }
      }
    }
  }

  /** The condition in the cycle after the coming edge, as a function of the present one. */
  int next(int literal) {
    return next.translate(literal);
  }

  /** The condition before the first edge. */
  int first(int literal) {
    return first.translate(literal);
  }

  private Register register(int net) {
    return (Register) netlist.cell(netlist.driverIndex(net));
  }

  private int startValue(int net) {
    return conditions.literal(register(net).init().get(netlist.bitOf(net)));
  }

  private int afterEdge(int net) {
    Register register = register(net);
    int bit = netlist.bitOf(net);
    int enable = conditions.literal(register.enable());
    int value =
        aig.mux(enable, conditions.literal(register.data().get(bit)), conditions.literal(net));
    Register.Reset reset = register.reset();
    int resets =
        aig.and(conditions.literal(reset.active()), reset.needsEnable() ? enable : Aig.TRUE);
    return aig.mux(resets, conditions.literal(reset.value().get(bit)), value);
  }

  /** A copy of the graph in which each register bit has another value. */
  private final class Frame {
    private final IntUnaryOperator valueOfRegisterBit;
    private final Int2IntMap literalOfNode = new Int2IntOpenHashMap();
    private final Int2IntMap strikeOfLoad = new Int2IntOpenHashMap();

    Frame(IntUnaryOperator valueOfRegisterBit) {
      this.valueOfRegisterBit = valueOfRegisterBit;
      literalOfNode.put(Aig.node(Aig.FALSE), Aig.FALSE);
    }

    int translate(int literal) {
      IntArrayList stack = IntArrayList.of(Aig.node(literal));
      while (!stack.isEmpty()) {
        int node = stack.topInt();
        if (literalOfNode.containsKey(node)) {
          stack.popInt();
        } else if (aig.isInput(node)) {
          literalOfNode.put(node, input(node));
        } else if (!literalOfNode.containsKey(Aig.node(aig.fanin0(node)))) {
          stack.push(Aig.node(aig.fanin0(node)));
        } else if (!literalOfNode.containsKey(Aig.node(aig.fanin1(node)))) {
          stack.push(Aig.node(aig.fanin1(node)));
        } else {
          literalOfNode.put(node, aig.and(copied(aig.fanin0(node)), copied(aig.fanin1(node))));
        }
      }
      return copied(literal);
    }

    private int copied(int literal) {
      int plain = literalOfNode.get(Aig.node(literal));
      return Aig.isComplemented(literal) ? Aig.not(plain) : plain;
    }

    private int input(int node) {
      if (!registerBitOfNode.containsKey(node)) {
        return aig.addInput();
      }
      int net = registerBitOfNode.get(node);
      int value = valueOfRegisterBit.applyAsInt(net);
      Register.Load load = register(net).load();
      if (!load.exists()) {
        return value;
      }
      int loaded = load.value().get(netlist.bitOf(net));
      int strikes = strikeOfLoad.computeIfAbsent(load.active(), _ -> aig.addInput());
      return aig.mux(strikes, conditions.literal(Net.isKnown(loaded) ? loaded : Net.X), value);
    }
  }
}
