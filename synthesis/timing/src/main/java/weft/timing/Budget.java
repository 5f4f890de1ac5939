package weft.timing;

import java.util.Arrays;
import java.util.List;
import weft.device.DelayModel;
import weft.netlist.Netlist;
import weft.timing.graph.Terminal;
import weft.timing.graph.TimingGraph;

/**
 * The constraints folded into one arrival and one required time for each net, as a mapper needs
 * them. No timed path gets more time than it has.
 *
 * <p>Each start point has an offset. It begins as what holds for all paths from there: the time of
 * a falling edge, less what an exception with only {@code -from} grants. Each end point then takes
 * the tightest time of the paths to it, and last each start moves as early as its ends allow.
 */
public final class Budget {
  /** The arrival time of a net that starts no timed path. */
  public static final int NEVER = -(1 << 30);

  /** The required time of a net that ends no timed path. */
  public static final int UNTIMED = 1 << 30;

  /** Times are cut off here, far above what any logic takes. */
  private static final int LONGEST = 1 << 28;

  /** The delay of a pad that is not in the netlist yet. */
  private interface Pads {
    int delay(boolean input);
  }

  private final Timer timer;
  private final PathStates states;
  private final Pads pads;
  private final int[] arrivals;
  private final int[] requireds;
  private final int[] periods;
  private final boolean[] elastic;
  private final boolean[] timed;
  private final boolean hasGoal;

  private Budget(Timer timer, Pads pads) {
    this.timer = timer;
    this.pads = pads;
    states = timer.states();
    int nets = timer.graph().netlist().netCount();
    arrivals = new int[nets];
    requireds = new int[nets];
    periods = new int[nets];
    elastic = new boolean[nets];
    timed = new boolean[nets];
    Arrays.fill(arrivals, NEVER);
    Arrays.fill(requireds, UNTIMED);
    List<Deadline> deadlines =
        timer.deadlines().stream().filter(deadline -> deadline.requirement().isTimed()).toList();
    hasGoal = deadlines.stream().anyMatch(deadline -> deadline.requirement().hasGoal());
    foldEnds(deadlines, firstOffsets(deadlines));
    foldStarts(deadlines);
  }

  /** The budget of a netlist whose ports will get pads after mapping. */
  public static Budget of(Netlist netlist, Constraints constraints, DelayModel delays) {
    return new Budget(Timer.atNominalPeriods(netlist, constraints, delays), delays::padDelay);
  }

  /** The budget of a block of something larger, whose ports stay as they are. */
  public static Budget withoutPads(Netlist netlist, Constraints constraints, DelayModel delays) {
    return new Budget(Timer.atNominalPeriods(netlist, constraints, delays), _ -> 0);
  }

  /** When a start point puts out a net, or {@link #NEVER}. It may be negative. */
  public int arrival(int net) {
    return arrivals[net];
  }

  /**
   * When the end points that read a net directly need it at its driver, or {@link #UNTIMED}. For an
   * elastic net this is relative to a common period.
   */
  public int required(int net) {
    return elastic[net] ? requireds[net] - nominalPeriod() : requireds[net];
  }

  /** The time between the clock edges of the path that sets a net's required time. */
  public int period(int net) {
    return periods[net];
  }

  /** Whether the end points that read a net have no clock goal. */
  public boolean isElastic(int net) {
    return elastic[net];
  }

  /** Whether any timed path runs through a net, so that an arc to it matters. */
  public boolean isOnTimedPath(int net) {
    return timed[net];
  }

  private int nominalPeriod() {
    return (int) Math.round(timer.network().clock(ClockNetwork.SYSTEM).period());
  }

  /** For each state, the smallest first offset of the start points that reach it. */
  private long[] firstOffsets(List<Deadline> deadlines) {
    long[] granted = StateTimes.filled(states, StateTimes.UNTIMED);
    for (Deadline deadline : deadlines) {
      granted[deadline.state()] =
          Math.min(granted[deadline.state()], grantedAtStart(deadline.requirement()));
    }
    spreadMinimumBack(granted);
    long[] offsets = StateTimes.filled(states, StateTimes.UNTIMED);
    for (int start = 0; start < states.starts().size(); start++) {
      int state = states.stateOfStart(start);
      if (granted[state] != StateTimes.UNTIMED) {
        offsets[state] =
            Math.min(offsets[state], edgeTime(states.starts().get(start)) - granted[state]);
      }
    }
    for (int link = 0; link < states.linkCount(); link++) {
      int target = states.target(link);
      offsets[target] = Math.min(offsets[target], offsets[states.source(link)]);
    }
    return offsets;
  }

  private long grantedAtStart(Requirement requirement) {
    PathException exception = requirement.exception();
    if (exception == null || exception.to().isGiven() || !exception.through().isEmpty()) {
      return 0;
    }
    double period = timer.network().clock(requirement.owner()).period();
    return Math.clamp(requirement.available() - Math.round(period), -LONGEST / 2, LONGEST / 2);
  }

  private long edgeTime(Anchor start) {
    if (!ClockEdge.exists(start.edge()) || ClockEdge.isRising(start.edge())) {
      return 0;
    }
    Waveform waveform = timer.network().clock(ClockEdge.clock(start.edge())).waveform();
    return Math.min(Math.round(waveform.fall() - waveform.rise()), LONGEST / 2);
  }

  private void spreadMinimumBack(long[] values) {
    for (int link = states.linkCount() - 1; link >= 0; link--) {
      int source = states.source(link);
      values[source] = Math.min(values[source], values[states.target(link)]);
    }
  }

  /** A net with a real goal at one of its end points is not elastic, whatever the others are. */
  private void foldEnds(List<Deadline> deadlines, long[] offsets) {
    for (boolean withGoal : new boolean[] {true, false}) {
      for (Deadline deadline : deadlines) {
        int net = netOf(deadline);
        if (deadline.requirement().hasGoal() == withGoal
            && (withGoal || elastic[net] || requireds[net] == UNTIMED)) {
          long required = atDriver(deadline) + offsets[deadline.state()];
          if (required < requireds[net] || requireds[net] == UNTIMED) {
            requireds[net] = Math.clamp(required, -LONGEST, LONGEST);
            periods[net] = Math.clamp(deadline.requirement().available(), 0, LONGEST);
          }
          elastic[net] = !withGoal;
        }
      }
    }
  }

  private void foldStarts(List<Deadline> deadlines) {
    long[] spare = StateTimes.filled(states, StateTimes.UNTIMED);
    for (Deadline deadline : deadlines) {
      int net = netOf(deadline);
      boolean wasFolded = deadline.requirement().hasGoal() || elastic[net];
      long left = wasFolded ? atDriver(deadline) - requireds[net] : 0;
      spare[deadline.state()] = Math.min(spare[deadline.state()], left);
    }
    spreadMinimumBack(spare);
    for (int start = 0; start < states.starts().size(); start++) {
      Anchor anchor = states.starts().get(start);
      long left = spare[states.stateOfStart(start)];
      if (left != StateTimes.UNTIMED) {
        long arrival = anchor.delay() + pendingInputPad(anchor) - left;
        int net = anchor.vertex();
        arrivals[net] = Math.max(arrivals[net], Math.clamp(arrival, -LONGEST, LONGEST));
      }
    }
    for (int state = 0; state < spare.length; state++) {
      if (spare[state] != StateTimes.UNTIMED && timer.graph().isNet(states.vertex(state))) {
        timed[states.vertex(state)] = true;
      }
    }
  }

  private int netOf(Deadline deadline) {
    return timer.graph().netAt(deadline.end().vertex());
  }

  private long atDriver(Deadline deadline) {
    TimingGraph graph = timer.graph();
    Terminal end = deadline.end().terminal();
    boolean awaitsPad =
        end.isPort() && deadline.requirement().hasGoal() && !graph.isPackagePin(netOf(deadline));
    int pad = awaitsPad ? pads.delay(false) : 0;
    return deadline.required() - graph.delay(graph.fanin(end.vertex(), 0)) - pad;
  }

  /** Pads come after mapping, so the time they will take is set aside where there is a goal. */
  private int pendingInputPad(Anchor start) {
    return start.terminal().isPort() && hasGoal ? pads.delay(true) : 0;
  }
}
