package weft.optimize.clocks;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.device.Target;
import weft.netlist.Netlist;
import weft.timing.ClockNetwork;
import weft.timing.ClockRelations;
import weft.timing.Constraints;
import weft.timing.PointIndex;
import weft.timing.TimedClock;
import weft.timing.graph.TimingGraph;

/** What the constraints say of the clocks on the nets of a netlist. */
public final class ClockView {
  private final ClockNetwork network;
  private final ClockRelations relations;

  ClockView(Netlist netlist, Constraints constraints, Target target) {
    PointIndex points = new PointIndex(new TimingGraph(netlist, target.delays()));
    network = ClockNetwork.of(points, constraints, target.delays());
    relations = new ClockRelations(network, constraints);
  }

  /** Traces the clocks when they are first asked for, since most designs never ask. */
  public static Supplier<ClockView> onDemand(
      Netlist netlist, Constraints constraints, Target target) {
    List<ClockView> made = new ArrayList<>(1);
    return () -> {
      if (made.isEmpty()) {
        made.add(new ClockView(netlist, constraints, target));
      }
      return made.getFirst();
    };
  }

  /** Whether no path between registers on two clock nets is timed. */
  public boolean areUnrelated(int first, int second) {
    IntList launching = network.clocksAt(first);
    IntList capturing = network.clocksAt(second);
    return !launching.isEmpty()
        && !capturing.isEmpty()
        && launching
            .intStream()
            .noneMatch(a -> capturing.intStream().anyMatch(b -> relations.areRelated(a, b)));
  }

  /** The number of clocks at a net that the user has declared, or that follow from one. */
  long declaredAt(int net) {
    return network.clocksAt(net).intStream().filter(this::isDeclared).count();
  }

  private boolean isDeclared(int clock) {
    return switch (network.clock(clock).type()) {
      case DECLARED, GENERATED -> true;
      case DERIVED ->
          network.masterOf(clock) != ClockNetwork.NO_CLOCK && isDeclared(network.masterOf(clock));
      case INFERRED, SYSTEM -> false;
    };
  }

  /** Whether {@code create_clock} names a net, so that what lies before it does not count. */
  boolean startsAt(int net) {
    return network
        .clocksAt(net)
        .intStream()
        .mapToObj(network::clock)
        .anyMatch(
            clock -> clock.type() == TimedClock.Type.DECLARED && clock.sources().contains(net));
  }

  /** The name of the clock at a net, if it is a generated or derived one. */
  @Nullable String generatedAt(int net) {
    return network
        .clocksAt(net)
        .intStream()
        .mapToObj(network::clock)
        .filter(clock -> clock.type() == TimedClock.Type.GENERATED)
        .map(TimedClock::name)
        .findFirst()
        .orElse(null);
  }
}
