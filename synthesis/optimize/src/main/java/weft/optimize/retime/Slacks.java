package weft.optimize.retime;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.Aims;
import weft.optimize.PassContext;
import weft.timing.Constraints;
import weft.timing.Deadline;
import weft.timing.Timer;
import weft.timing.graph.Site;
import weft.timing.graph.TimingGraph;

/** The timing of a netlist whose registers may move. */
final class Slacks {
  private final Timer timer;

  Slacks(Netlist netlist, Constraints constraints, PassContext context) {
    timer = Aims.timer(netlist, constraints, context);
  }

  /** The worst slack of the paths through a net. */
  long through(int net) {
    return Net.isConstant(net) ? Timer.UNTIMED : timer.slack(net);
  }

  long through(Signal nets) {
    return IntStream.of(nets.toArray()).mapToLong(this::through).min().orElse(Timer.UNTIMED);
  }

  /** The slack of the path to each register's data pin, by that register's output net. */
  Int2LongMap atDataPins() {
    Int2LongMap slacks = new Int2LongOpenHashMap();
    slacks.defaultReturnValue(Timer.UNTIMED);
    TimingGraph graph = timer.graph();
    for (Deadline deadline : timer.deadlines()) {
      Site site = graph.site(deadline.end().vertex());
      if (site != null
          && site.cell() >= 0
          && graph.netlist().cell(site.cell()) instanceof Register register
          && site.bit() >= 0
          && site.bit() < register.width()
          && register.data().get(site.bit()) == graph.netAt(deadline.end().vertex())) {
        slacks.mergeLong(
            graph.netlist().firstNet(site.cell()) + site.bit(), timer.slack(deadline), Math::min);
      }
    }
    return slacks;
  }

  /** The sum over the clocks of the time by which their worst path fails. */
  long shortfall() {
    Map<Integer, Long> worst = new HashMap<>();
    for (Deadline deadline : timer.deadlines()) {
      worst.merge(deadline.requirement().capture(), Math.min(0, timer.slack(deadline)), Math::min);
    }
    return -worst.values().stream().mapToLong(Long::longValue).sum();
  }
}
