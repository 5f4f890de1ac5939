package weft.prove.frame;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import weft.logic.Aig;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.prove.logic.Gates;
import weft.prove.logic.Trit;

/**
 * Flip-flops that only note that an asynchronous control has come, as where a family cannot start a
 * register opposite to its reset. Such a flag follows the control's level as a latch does, if a
 * control that is active at power-up counts as having come.
 */
final class LoadFlags {
  private LoadFlags() {}

  /** The indices of the registers that are such flags. */
  static int[] in(Netlist netlist) {
    Gates gates = new Gates(new Aig());
    Frame frame = new Frame(netlist, gates, Surroundings.free(netlist, gates));
    Set<Trit> loads = new HashSet<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Register register) {
        loads.add(frame.get(register.load().active()));
      }
    }
    loads.removeIf(load -> Aig.node(load.value()) == 0);
    return IntStream.range(0, loads.isEmpty() ? 0 : netlist.cellCount())
        .filter(
            index ->
                netlist.cell(index) instanceof Register flag
                    && flag.width() == 1
                    && loads.contains(level(frame, flag.clock()))
                    && frame.next(netlist.firstNet(index), _ -> Trit.ONE).equals(Trit.ONE))
        .toArray();
  }

  private static Trit level(Frame frame, Clock clock) {
    return frame.get(clock.net()).invertedIf(!clock.rising());
  }

  /** Adds the latch that a flag amounts to. */
  static Signal latch(Builder builder, Register flag) {
    Signal clock = Signal.of(flag.clock().net());
    Signal gate = flag.clock().rising() ? clock : builder.append(new Cell.Not(clock));
    return builder.append(
        new Cell.Latch(gate.only(), Signal.of(Net.ONE), flag.init(), flag.names()));
  }
}
