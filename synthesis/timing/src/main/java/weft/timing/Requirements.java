package weft.timing;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.timing.PathException.MaxDelay;
import weft.timing.PathException.Multicycle;
import weft.timing.Requirement.Status;

/** Decides how much time the paths of a tag have at an end point. */
final class Requirements {
  private record Key(int tag, IntList namingEnd, int capture) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && tag == key.tag
          && capture == key.capture
          && namingEnd.equals(key.namingEnd);
    }

    @Override
    public int hashCode() {
      return (tag * 1021 + capture) * 1021 + namingEnd.hashCode();
    }
  }

  /** What becomes of paths at ports with no delay and pins with no arc. */
  enum BareEnds {
    UNTIMED,
    PORTS_TIMED,
    ALL_TIMED
  }

  private final PathTags tags;
  private final ClockNetwork network;
  private final ClockRelations relations;
  private final BareEnds bareEnds;
  private final Map<Key, Requirement> known = new HashMap<>();

  Requirements(PathTags tags, ClockNetwork network, ClockRelations relations, BareEnds bareEnds) {
    this.tags = tags;
    this.network = network;
    this.relations = relations;
    this.bareEnds = bareEnds;
  }

  Requirement of(int tag, Anchor end) {
    Key key = new Key(tag, tags.namingEnd(end), end.edge());
    Requirement requirement = known.get(key);
    if (requirement == null) {
      requirement = decide(key);
      known.put(key, requirement);
    }
    return requirement;
  }

  private Requirement decide(Key key) {
    int launch = assumed(tags.launchOf(key.tag()), key.capture());
    int capture = assumed(key.capture(), tags.launchOf(key.tag()));
    Requirement best = apply(null, launch, capture);
    int bestPrecedence = -1;
    for (PathException exception : tags.covering(key.tag(), key.namingEnd(), key.capture())) {
      Requirement candidate = apply(exception, launch, capture);
      int precedence = exception.precedence();
      if (precedence > bestPrecedence
          || (precedence == bestPrecedence && candidate.available() < best.available())) {
        best = candidate;
        bestPrecedence = precedence;
      }
    }
    return best;
  }

  /** A bare end that is timed borrows the edge at the other end, or else that of the system. */
  private int assumed(int edge, int other) {
    boolean borrows =
        switch (bareEnds) {
          case UNTIMED -> false;
          case PORTS_TIMED -> edge == ClockEdge.BARE_PORT;
          case ALL_TIMED -> !ClockEdge.exists(edge);
        };
    if (!borrows) {
      return edge;
    }
    return ClockEdge.exists(other) ? other : ClockEdge.of(ClockNetwork.SYSTEM, true);
  }

  private Requirement apply(@Nullable PathException exception, int launch, int capture) {
    PathException.Effect effect = exception == null ? null : exception.effect();
    int owner = ClockEdge.exists(launch) ? ClockEdge.clock(launch) : ClockNetwork.SYSTEM;
    long route = relations.routeDelay(capture);
    long margin = route + relations.uncertainty(launch, capture) - relations.skew(launch, capture);
    if (effect instanceof MaxDelay(long delay, boolean datapathOnly)) {
      long taken = datapathOnly ? route : margin;
      return new Requirement(Status.TIMED, launch, capture, owner, delay, taken, true, exception);
    }
    Status status =
        effect instanceof PathException.FalsePath ? Status.FALSE_PATH : status(launch, capture);
    if (status != Status.TIMED) {
      return new Requirement(status, launch, capture, owner, 0, 0, true, exception);
    }
    double available = relations.distance(launch, capture);
    if (effect instanceof Multicycle(int cycles, boolean ofLaunch)) {
      available +=
          (cycles - 1) * (ofLaunch ? pace(launch, capture) : pace(capture, launch)).period();
    }
    boolean hasGoal = pace(launch, capture).hasGoal() && pace(capture, launch).hasGoal();
    return new Requirement(
        status, launch, capture, owner, Math.round(available), margin, hasGoal, exception);
  }

  private Status status(int launch, int capture) {
    if (!ClockEdge.exists(launch) || !ClockEdge.exists(capture)) {
      return Status.UNCONSTRAINED;
    }
    return Double.isNaN(relations.distance(launch, capture)) ? Status.UNRELATED : Status.TIMED;
  }

  /** The clock of an edge; the system clock keeps the pace of the other end. */
  private TimedClock pace(int edge, int other) {
    int clock = ClockEdge.clock(edge);
    return network.clock(clock == ClockNetwork.SYSTEM ? ClockEdge.clock(other) : clock);
  }
}
