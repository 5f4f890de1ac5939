package weft.timing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.timing.graph.Buckets;

/**
 * The latest arrival and earliest required time of each state, counted from the launching edge.
 * After a change only the states whose times move are visited again.
 */
final class StateTimes {
  static final long NEVER = Long.MIN_VALUE / 4;
  static final long UNTIMED = Long.MAX_VALUE / 4;

  private final PathStates states;
  private final long[] launched;
  private final long[] deadlines;
  private final long[] arrivals;
  private final long[] requireds;

  /** Delay added on the way into each vertex. */
  private final int[] added;

  private final BitSet staleArrivals = new BitSet();
  private final BitSet staleRequireds = new BitSet();
  private @Nullable Buckets linksOut;

  StateTimes(PathStates states, List<Deadline> all, int vertexCount) {
    this.states = states;
    added = new int[vertexCount];
    launched = filled(states, NEVER);
    for (int start = 0; start < states.starts().size(); start++) {
      int state = states.stateOfStart(start);
      launched[state] = Math.max(launched[state], states.starts().get(start).delay());
    }
    deadlines = filled(states, UNTIMED);
    for (Deadline deadline : all) {
      if (deadline.requirement().isTimed()) {
        deadlines[deadline.state()] = Math.min(deadlines[deadline.state()], deadline.required());
      }
    }
    arrivals = launched.clone();
    for (int link = 0; link < states.linkCount(); link++) {
      int target = states.target(link);
      arrivals[target] =
          Math.max(arrivals[target], arrivals[states.source(link)] + states.delay(link));
    }
    requireds = deadlines.clone();
    for (int link = states.linkCount() - 1; link >= 0; link--) {
      int source = states.source(link);
      requireds[source] = Math.min(requireds[source], requiredBefore(link));
    }
  }

  static long[] filled(PathStates states, long value) {
    long[] times = new long[states.count()];
    Arrays.fill(times, value);
    return times;
  }

  /** Makes everything arrive later at a vertex; a negative delay undoes that. */
  void addDelay(int vertex, int delay) {
    added[vertex] += delay;
    Buckets linksIn = states.linksIn();
    for (int state = states.first(vertex); state < states.limit(vertex); state++) {
      staleArrivals.set(state);
      for (int position = 0; position < linksIn.size(state); position++) {
        staleRequireds.set(states.source(linksIn.get(state, position)));
      }
    }
  }

  long arrival(int state) {
    if (!staleArrivals.isEmpty()) {
      updateArrivals();
    }
    return arrivals[state];
  }

  long required(int state) {
    if (!staleRequireds.isEmpty()) {
      updateRequireds();
    }
    return requireds[state];
  }

  /** The link that the latest arrival at a state comes over, or -1 if it starts there. */
  int latestLink(int state) {
    long wanted = arrival(state) - added[states.vertex(state)];
    Buckets linksIn = states.linksIn();
    for (int position = 0; position < linksIn.size(state); position++) {
      int link = linksIn.get(state, position);
      if (arrivals[states.source(link)] + states.delay(link) == wanted) {
        return link;
      }
    }
    return -1;
  }

  private void updateArrivals() {
    Buckets in = states.linksIn();
    Buckets out = linksOut();
    for (int state = staleArrivals.nextSetBit(0);
        state >= 0;
        state = staleArrivals.nextSetBit(state + 1)) {
      long latest = launched[state];
      for (int position = 0; position < in.size(state); position++) {
        int link = in.get(state, position);
        latest = Math.max(latest, arrivals[states.source(link)] + states.delay(link));
      }
      latest += added[states.vertex(state)];
      for (int position = 0; latest != arrivals[state] && position < out.size(state); position++) {
        staleArrivals.set(states.target(out.get(state, position)));
      }
      arrivals[state] = latest;
    }
    staleArrivals.clear();
  }

  private void updateRequireds() {
    Buckets in = states.linksIn();
    Buckets out = linksOut();
    for (int state = staleRequireds.length() - 1;
        state >= 0;
        state = staleRequireds.previousSetBit(state - 1)) {
      long earliest = deadlines[state];
      for (int position = 0; position < out.size(state); position++) {
        earliest = Math.min(earliest, requiredBefore(out.get(state, position)));
      }
      for (int position = 0;
          earliest != requireds[state] && position < in.size(state);
          position++) {
        staleRequireds.set(states.source(in.get(state, position)));
      }
      requireds[state] = earliest;
    }
    staleRequireds.clear();
  }

  private long requiredBefore(int link) {
    int target = states.target(link);
    return requireds[target] == UNTIMED
        ? UNTIMED
        : requireds[target] - states.delay(link) - added[states.vertex(target)];
  }

  private Buckets linksOut() {
    if (linksOut == null) {
      linksOut = states.groupLinksOut();
    }
    return linksOut;
  }
}
