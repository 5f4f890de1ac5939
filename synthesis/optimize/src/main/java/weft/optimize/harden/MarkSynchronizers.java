package weft.optimize.harden;

import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import weft.netlist.Attribute;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.netlist.Value;
import weft.optimize.PassContext;
import weft.optimize.RegisterEdits;
import weft.optimize.clocks.ClockView;
import weft.timing.Constraints;

/**
 * Finds the flip-flops that capture a signal straight from a register on an unrelated clock. They
 * and the stages behind them stay flip-flops, and get {@code ASYNC_REG} for the placer.
 */
public final class MarkSynchronizers {
  private static final int DEFAULT_STAGES = 2;

  private final Netlist netlist;
  private final Supplier<ClockView> clocks;

  private MarkSynchronizers(Netlist netlist, Supplier<ClockView> clocks) {
    this.netlist = netlist;
    this.clocks = clocks;
  }

  public static Netlist run(Netlist netlist, Constraints constraints, PassContext context) {
    Attribute asked = netlist.header().attributes().find("syn_async_reg");
    int stages = asked == null ? DEFAULT_STAGES : asked.number();
    MarkSynchronizers pass =
        new MarkSynchronizers(netlist, ClockView.onDemand(netlist, constraints, context.target()));
    BitSet marked = new BitSet();
    for (int net = Net.FIRST_DRIVEN; net < netlist.netCount(); net++) {
      marked.set(net, pass.isWithin(stages, net));
    }
    return marked.isEmpty()
        ? netlist
        : Rewriter.rewrite(
            netlist,
            (index, rewriter) ->
                netlist.cell(index) instanceof Register
                        && !netlist.output(index).all(net -> !marked.get(net))
                    ? mark(index, marked, rewriter)
                    : null);
  }

  private boolean isWithin(int stages, int output) {
    int net = output;
    for (int stage = 0;
        stage < stages && netlist.driver(net) instanceof Register register;
        stage++) {
      net = register.data().get(netlist.bitOf(net));
      if (register.enable() != Net.ONE || !(netlist.driver(net) instanceof Register earlier)) {
        return false;
      }
      if (earlier.clock().net() != register.clock().net()) {
        return clocks.get().areUnrelated(earlier.clock().net(), register.clock().net());
      }
    }
    return false;
  }

  private static Signal mark(int index, BitSet marked, Rewriter rewriter) {
    Register register = (Register) rewriter.mappedCell(index);
    Origin origin = rewriter.source().origin(index);
    Origin synchronizer =
        RegisterEdits.with(
            RegisterEdits.with(RegisterEdits.preserved(origin), "syn_replicate", Value.of(0)),
            "ASYNC_REG",
            Value.of("TRUE"));
    int first = rewriter.source().firstNet(index);
    int[] outputs = new int[register.width()];
    for (boolean isMarked : new boolean[] {true, false}) {
      int[] bits =
          IntStream.range(0, outputs.length)
              .filter(bit -> marked.get(first + bit) == isMarked)
              .toArray();
      Signal part = rewriter.builder().add(register.pick(bits), isMarked ? synchronizer : origin);
      for (int i = 0; i < bits.length; i++) {
        outputs[bits[i]] = part.get(i);
      }
    }
    return Signal.of(outputs);
  }
}
