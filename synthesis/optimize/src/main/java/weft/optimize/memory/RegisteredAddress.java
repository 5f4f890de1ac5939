package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.blocks.Directives;
import weft.optimize.gates.GateGraph;

/**
 * An address that is a function of registers alone, all on one clock. Its value after an edge is
 * known before the edge, so a block can start the read then.
 */
final class RegisteredAddress {
  /** The logic is built a second time, ahead of the block, so there must be little of it. */
  private static final int DEEPEST = 6;

  private static final int MOST_NETS = 128;

  private final Netlist netlist;
  private final IntSet registerBits = new IntLinkedOpenHashSet();
  private final IntSet logic = new IntOpenHashSet();

  private RegisteredAddress(Netlist netlist) {
    this.netlist = netlist;
  }

  static Optional<RegisteredAddress> find(Netlist netlist, Signal address) {
    RegisteredAddress found = new RegisteredAddress(netlist);
    boolean usable =
        address.all(net -> found.trace(net, 0)) && !found.registerBits.isEmpty() && found.agrees();
    return usable ? Optional.of(found) : Optional.empty();
  }

  private boolean trace(int net, int depth) {
    if (Net.isConstant(net) || logic.contains(net)) {
      return true;
    }
    int index = netlist.driverIndex(net);
    if (netlist.cell(index) instanceof Register register) {
      registerBits.add(net);
      return register.load().value().isConstant() && !Directives.preserves(netlist.origin(index));
    }
    logic.add(net);
    return depth < DEEPEST
        && logic.size() <= MOST_NETS
        && GateGraph.isLogic(netlist.cell(index))
        && BitLogic.cellFor(netlist, net).inputs().stream()
            .allMatch(input -> input.all(operand -> trace(operand, depth + 1)));
  }

  private boolean agrees() {
    return registers()
        .allMatch(
            register -> register.clock().equals(clock()) && register.load().active() == load());
  }

  private Register register(int bit) {
    return (Register) netlist.cell(netlist.driverIndex(bit));
  }

  private Stream<Register> registers() {
    return registerBits.intStream().mapToObj(this::register);
  }

  private Register first() {
    return register(registerBits.iterator().nextInt());
  }

  IntSet registerBits() {
    return registerBits;
  }

  int logicSize() {
    return logic.size();
  }

  Clock clock() {
    return first().clock();
  }

  /** The asynchronous load that all the registers share; 0 if they have none. */
  int load() {
    return first().load().active();
  }

  /** A read at every edge. */
  Timing always() {
    return new Timing(clock(), Signal.of(Net.ONE), true);
  }

  /** A read only at the edges where the registers are loaded, if those are the same for all. */
  Timing whenLoaded() {
    Signal enables = loadingEdges(first());
    boolean common = registers().allMatch(register -> loadingEdges(register).equals(enables));
    return common ? new Timing(clock(), enables, true) : always();
  }

  private static Signal loadingEdges(Register register) {
    boolean resetsAlone =
        register.reset().exists()
            && !register.reset().needsEnable()
            && register.enable() != Net.ONE;
    return resetsAlone
        ? Signal.of(register.enable(), register.reset().active())
        : Signal.of(register.enable());
  }

  /** Builds the value that nets of the address will have after an edge at which the block reads. */
  Signal next(Signal nets, Timing timing, Rewriter rewriter) {
    boolean mayHold = timing.equals(always());
    return evaluate(nets, rewriter.builder(), bit -> next(bit, mayHold, rewriter));
  }

  private int next(int net, boolean mayHold, Rewriter rewriter) {
    Builder builder = rewriter.builder();
    Register bit = register(net).pick(netlist.bitOf(net)).map(rewriter::map);
    Register.Reset reset = bit.reset();
    int enable = mayHold ? bit.enable() : Net.ONE;
    int held = rewriter.map(net);
    if (reset.needsEnable()) {
      return builder.mux(
          enable, builder.mux(reset.active(), reset.value(), bit.data()).only(), held);
    }
    return builder.mux(
        reset.active(), reset.value().only(), builder.mux(enable, bit.data().only(), held));
  }

  /** The constant that the address is at power-up. */
  Signal atStart(Signal address, Builder builder) {
    return evaluate(address, builder, bit -> register(bit).init().get(netlist.bitOf(bit)));
  }

  /** The constant that the address is during an asynchronous load. */
  Signal duringLoad(Signal address, Builder builder) {
    return evaluate(address, builder, bit -> register(bit).load().value().get(netlist.bitOf(bit)));
  }

  private Signal evaluate(Signal nets, Builder builder, IntUnaryOperator registerValue) {
    Int2IntMap values = new Int2IntOpenHashMap();
    for (int bit : registerBits) {
      values.put(bit, registerValue.applyAsInt(bit));
    }
    return nets.map(net -> evaluate(net, builder, values));
  }

  private int evaluate(int net, Builder builder, Int2IntMap values) {
    if (!Net.isConstant(net) && !values.containsKey(net)) {
      values.put(
          net, BitLogic.rebuild(netlist, net, builder, input -> evaluate(input, builder, values)));
    }
    return values.getOrDefault(net, net);
  }
}
