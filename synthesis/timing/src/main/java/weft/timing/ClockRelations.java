package weft.timing;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the clocks and the rules on them say about paths from one clock edge to another. */
public final class ClockRelations {
  private static final int NO_GROUP = -1;

  private final ClockNetwork network;
  private final List<ClockRule> rules;
  private final Long2DoubleOpenHashMap distances = new Long2DoubleOpenHashMap();

  public ClockRelations(ClockNetwork network, Constraints constraints) {
    this.network = network;
    rules = constraints.clockRules();
  }

  /** Whether paths between two clocks are timed when nothing else is said. */
  public boolean areRelated(int first, int second) {
    if (first == second || first == ClockNetwork.SYSTEM || second == ClockNetwork.SYSTEM) {
      return true;
    }
    if (!network.clock(first).group().equals(network.clock(second).group())) {
      return false;
    }
    for (ClockRule rule : rules) {
      if (rule instanceof ClockRule.Groups groups) {
        int one = groupOf(groups, first);
        int other = groupOf(groups, second);
        boolean bothCount = groups.groups().size() == 1 || (one != NO_GROUP && other != NO_GROUP);
        if (one != other && bothCount) {
          return false;
        }
      }
    }
    return true;
  }

  /** The position of the group that holds a clock, or a negative number. */
  public int groupOf(ClockRule.Groups rule, int clock) {
    for (int group = 0; group < rule.groups().size(); group++) {
      for (String member : rule.groups().get(group)) {
        if (network.indexOf(member) == clock) {
          return group;
        }
      }
    }
    int master = network.masterOf(clock);
    boolean follows = rule.derive() || network.clock(clock).type() == TimedClock.Type.DERIVED;
    return master != ClockNetwork.NO_CLOCK && follows ? groupOf(rule, master) : NO_GROUP;
  }

  /** The name of a clock's group, for reports. */
  public String groupName(int clock) {
    for (ClockRule rule : rules.reversed()) {
      if (rule instanceof ClockRule.Groups groups && groupOf(groups, clock) != NO_GROUP) {
        return groups.groups().size() == 1
            ? groups.name()
            : groups.name() + "_" + (groupOf(groups, clock) + 1);
      }
    }
    return network.clock(clock).group();
  }

  /** The time from a launching to a capturing edge before exceptions; NaN if they are unrelated. */
  public double distance(int launch, int capture) {
    long key = (long) launch << Integer.SIZE | capture;
    if (!distances.containsKey(key)) {
      distances.put(key, findDistance(launch, capture));
    }
    return distances.get(key);
  }

  private double findDistance(int launch, int capture) {
    ClockRule.Separation separation = separation(launch, capture);
    if (separation != null) {
      Long distance = separation.distance();
      return distance == null ? Double.NaN : distance.doubleValue();
    }
    int from = ClockEdge.clock(launch);
    int to = ClockEdge.clock(capture);
    if (from == ClockNetwork.SYSTEM || to == ClockNetwork.SYSTEM) {
      return network.clock(from == ClockNetwork.SYSTEM ? to : from).period();
    }
    if (!areRelated(from, to)) {
      return Double.NaN;
    }
    Waveform captured = network.clock(to).waveform();
    return network
        .clock(from)
        .waveform()
        .distance(ClockEdge.isRising(launch), captured, ClockEdge.isRising(capture));
  }

  private ClockRule.@Nullable Separation separation(int launch, int capture) {
    for (ClockRule rule : rules.reversed()) {
      if (rule instanceof ClockRule.Separation separation
          && network.matches(separation.from(), launch)
          && network.matches(separation.to(), capture)) {
        return separation;
      }
    }
    return null;
  }

  /** What the latencies of the two edges add to the time available. */
  long skew(int launch, int capture) {
    return latency(capture) - latency(launch);
  }

  private long latency(int edge) {
    long atSource = 0;
    long inNetwork = 0;
    for (ClockRule rule : rules) {
      if (rule instanceof ClockRule.Latency latency && network.matches(latency.clock(), edge)) {
        if (latency.atSource()) {
          atSource = latency.delay();
        } else {
          inNetwork = latency.delay();
        }
      }
    }
    return atSource + inNetwork;
  }

  long uncertainty(int launch, int capture) {
    long ofCapture = 0;
    for (ClockRule rule : rules) {
      if (rule instanceof ClockRule.Uncertainty(var from, var to, Check check, long margin)
          && from == null
          && check.coversSetup()
          && network.matches(to, capture)) {
        ofCapture = margin;
      }
    }
    for (ClockRule rule : rules.reversed()) {
      if (rule instanceof ClockRule.Uncertainty(var from, var to, Check check, long margin)
          && from != null
          && check.coversSetup()
          && network.matches(from, launch)
          && network.matches(to, capture)) {
        return margin;
      }
    }
    return ofCapture;
  }

  long routeDelay(int capture) {
    for (ClockRule rule : rules.reversed()) {
      if (rule instanceof ClockRule.RouteDelay(String clock, long delay)
          && network.matches(new ClockReference(clock, Edges.BOTH), capture)) {
        return delay;
      }
    }
    return 0;
  }
}
