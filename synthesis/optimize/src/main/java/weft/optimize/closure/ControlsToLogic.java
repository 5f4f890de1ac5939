package weft.optimize.closure;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.map.Controls;
import weft.timing.Deadline;
import weft.timing.graph.Site;
import weft.timing.graph.TimingGraph;

/**
 * Moves the late enables and resets of registers into the logic before their data. Control pins are
 * slow to reach, and in logic the late signal can pass its last LUT beside the data.
 */
final class ControlsToLogic {
  private final Attempt attempt;
  private final Netlist netlist;

  /** For each mapped cell, the nets that reach it on a critical path. */
  private final Int2ObjectMap<IntSet> lateInputs = new Int2ObjectOpenHashMap<>();

  private boolean hasMoved;

  private ControlsToLogic(Attempt attempt) {
    this.attempt = attempt;
    netlist = attempt.source();
    TimingGraph graph = attempt.lateness().timer().graph();
    for (Deadline deadline : attempt.lateness().critical()) {
      Site site = graph.site(deadline.end().vertex());
      if (site != null && site.cell() >= 0) {
        lateInputs
            .computeIfAbsent(site.cell(), _ -> new IntOpenHashSet())
            .add(graph.netAt(deadline.end().vertex()));
      }
    }
  }

  static Optional<Netlist> run(Attempt attempt) {
    ControlsToLogic pass = new ControlsToLogic(attempt);
    Netlist changed = Rewriter.rewrite(attempt.source(), pass::replace);
    return pass.hasMoved ? Optional.of(changed) : Optional.empty();
  }

  private @Nullable Signal replace(int index, Rewriter rewriter) {
    Origin origin = netlist.origin(index);
    if (!(netlist.cell(index) instanceof Register source) || !Controls.mayMove(origin)) {
      return null;
    }
    IntSet late = lateControls(index, source);
    boolean resetIsLate = late.remove(attempt.image(source.reset().active()));
    boolean enableIsLate = !late.isEmpty() && source.enable() != Net.ONE;
    if (!resetIsLate && !enableIsLate) {
      return null;
    }
    hasMoved = true;
    Builder builder = rewriter.builder().at(origin.anonymous());
    Register register = source.map(rewriter::map);
    if (resetIsLate || register.reset().needsEnable()) {
      register = Controls.resetInLogic(builder, register);
    }
    if (enableIsLate) {
      register = Controls.enableInLogic(builder, register, rewriter.map(netlist.output(index)));
    }
    return builder.add(register, origin);
  }

  private IntSet lateControls(int index, Register register) {
    IntSet late = new IntOpenHashSet();
    for (int bit = 0; bit < register.width(); bit++) {
      int flipFlop = attempt.mapped().driverIndex(attempt.image(netlist.firstNet(index) + bit));
      late.addAll(lateInputs.getOrDefault(flipFlop, IntSet.of()));
    }
    for (int net : Signal.concat(register.data(), Signal.of(register.load().active())).toArray()) {
      late.remove(attempt.image(net));
    }
    return late;
  }
}
