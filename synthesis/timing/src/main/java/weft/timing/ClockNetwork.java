package weft.timing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weft.device.DelayModel;
import weft.timing.graph.Terminal;

/** The clocks of a design, and which of them arrive at each pin. */
public final class ClockNetwork {
  /** The index of the pseudo-clock of port delays that name no clock. */
  public static final int SYSTEM = 0;

  public static final int NO_CLOCK = -1;

  /** A clock with no goal stands in with a period of so many levels of logic. */
  private static final int NOMINAL_LEVELS = 6;

  private final List<TimedClock> clocks;
  private final Map<String, Integer> indexes = new HashMap<>();

  /** For each vertex, the clock edges that make it rise. */
  private final IntList[] arriving;

  ClockNetwork(List<TimedClock> clocks, IntList[] arriving) {
    this.clocks = List.copyOf(clocks);
    this.arriving = arriving;
    for (int index = 0; index < clocks.size(); index++) {
      indexes.put(clocks.get(index).name(), index);
      indexes.putIfAbsent(clocks.get(index).shortName(), index);
    }
  }

  public static ClockNetwork of(PointIndex points, Constraints constraints, DelayModel delays) {
    double nominal = NOMINAL_LEVELS * (delays.lutDelay() + delays.wireDelay(2));
    return new ClockTracer(points, constraints, nominal).trace();
  }

  /** Every clock, {@code System} first and each master before the clocks that follow it. */
  public List<TimedClock> clocks() {
    return clocks;
  }

  public TimedClock clock(int index) {
    return clocks.get(index);
  }

  /** The clock of a name or short name, or {@link #NO_CLOCK}. */
  public int indexOf(String name) {
    return indexes.getOrDefault(name, NO_CLOCK);
  }

  /** The master of a generated or derived clock, or {@link #NO_CLOCK}. */
  public int masterOf(int clock) {
    ClockDefinition.Generated parent = clock(clock).parent();
    return parent == null ? NO_CLOCK : indexOf(parent.master());
  }

  /** The first in a clock's line of masters, which may be the clock itself. */
  int rootOf(int clock) {
    int root = clock;
    while (masterOf(root) != NO_CLOCK) {
      root = masterOf(root);
    }
    return root;
  }

  /** The clocks that arrive at a vertex, each once. */
  public IntList clocksAt(int vertex) {
    IntList clocks = new IntArrayList(arriving[vertex].size());
    for (int i = 0; i < arriving[vertex].size(); i++) {
      int clock = ClockEdge.clock(arriving[vertex].getInt(i));
      if (!clocks.contains(clock)) {
        clocks.add(clock);
      }
    }
    return clocks;
  }

  /** The clock edges at which a register launches or captures. */
  IntList edgesOf(Terminal terminal) {
    IntList rising = arriving[terminal.clock()];
    if (terminal.rising()) {
      return rising;
    }
    return IntArrayList.toList(rising.intStream().map(ClockEdge::opposite));
  }

  boolean matches(ClockReference reference, int edge) {
    return ClockEdge.exists(edge)
        && indexOf(reference.clock()) == ClockEdge.clock(edge)
        && reference.edges().includes(ClockEdge.isRising(edge));
  }

  /** The same network with each clock stretched by the factor of its root. */
  ClockNetwork scaled(double[] factors) {
    List<TimedClock> scaled = new ArrayList<>();
    for (int index = 0; index < clocks.size(); index++) {
      TimedClock clock = clock(index);
      scaled.add(clock.withWaveform(clock.waveform().scaled(factors[rootOf(index)])));
    }
    return new ClockNetwork(scaled, arriving);
  }
}
