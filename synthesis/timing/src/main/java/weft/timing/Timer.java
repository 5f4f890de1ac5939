package weft.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import weft.device.DelayModel;
import weft.netlist.Netlist;
import weft.timing.Requirements.BareEnds;
import weft.timing.graph.TimingGraph;

/**
 * Static timing analysis of a flat netlist at any stage of synthesis, with ideal clocks. Delays may
 * be added to nets afterwards, at a cost that grows only with the times that change.
 */
public final class Timer {
  /** The slack of what lies on no timed path. */
  public static final long UNTIMED = StateTimes.UNTIMED;

  /** A vertex of a path, and when the signal gets there. */
  public record Step(int vertex, long arrival) {}

  /** What does not depend on the periods of the clocks. */
  private record Structure(
      PointIndex points, PathTags tags, PathStates states, List<Anchor> ends, BareEnds bareEnds) {}

  private final Structure structure;
  private final Constraints constraints;
  private final ClockNetwork network;
  private final ClockRelations relations;
  private final List<Deadline> deadlines = new ArrayList<>();
  private final StateTimes times;

  private Timer(Structure structure, Constraints constraints, ClockNetwork network) {
    this.structure = structure;
    this.constraints = constraints;
    this.network = network;
    relations = new ClockRelations(network, constraints);
    var requirements = new Requirements(structure.tags(), network, relations, structure.bareEnds());
    PathStates states = structure.states();
    for (Anchor end : structure.ends()) {
      for (int state = states.first(end.vertex()); state < states.limit(end.vertex()); state++) {
        deadlines.add(new Deadline(end, state, requirements.of(states.tag(state), end)));
      }
    }
    times = new StateTimes(states, deadlines, graph().vertexCount());
  }

  /** Times what the constraints cover. A clock with no goal gets the period that it reaches. */
  public static Timer of(Netlist netlist, Constraints constraints, DelayModel delays) {
    return create(netlist, constraints, delays, false).atReachedPeriods();
  }

  /**
   * As {@link #of}, but if there is no goal at all the paths at ports and black boxes count as
   * well, so that plain logic has a critical path too.
   */
  public static Timer forOptimisation(Netlist netlist, Constraints constraints, DelayModel delays) {
    return atNominalPeriods(netlist, constraints, delays).atReachedPeriods();
  }

  static Timer atNominalPeriods(Netlist netlist, Constraints constraints, DelayModel delays) {
    return create(netlist, constraints, delays, !constraints.hasGoal());
  }

  private static Timer create(
      Netlist netlist, Constraints constraints, DelayModel delays, boolean timesEverything) {
    PointIndex points = new PointIndex(new TimingGraph(netlist, delays));
    ClockNetwork network = ClockNetwork.of(points, constraints, delays);
    PathTags tags = new PathTags(points, network, constraints);
    List<Anchor> starts = Anchors.of(points, network, constraints, true);
    List<Anchor> ends = Anchors.of(points, network, constraints, false);
    BareEnds asked = constraints.timesBarePorts() ? BareEnds.PORTS_TIMED : BareEnds.UNTIMED;
    PathStates states = new PathStates(points.graph(), tags, starts);
    var structure =
        new Structure(points, tags, states, ends, timesEverything ? BareEnds.ALL_TIMED : asked);
    return new Timer(structure, constraints, network);
  }

  private Timer atReachedPeriods() {
    double[] factors = new double[network.clocks().size()];
    for (Deadline deadline : deadlines) {
      Requirement requirement = deadline.requirement();
      if (requirement.isTimed() && !requirement.hasGoal() && requirement.available() > 0) {
        int paced =
            requirement.owner() == ClockNetwork.SYSTEM
                ? requirement.capture()
                : requirement.launch();
        int root = network.rootOf(ClockEdge.clock(paced));
        factors[root] = Math.max(factors[root], load(deadline));
      }
    }
    if (Arrays.stream(factors).allMatch(factor -> factor == 0)) {
      return this;
    }
    Arrays.setAll(factors, root -> factors[root] == 0 ? 1 : factors[root]);
    return new Timer(structure, constraints, network.scaled(factors));
  }

  /** The same analysis with every clock slower or faster by a factor. */
  public Timer withPeriodsTimes(double factor) {
    double[] factors = new double[network.clocks().size()];
    Arrays.fill(factors, factor);
    return new Timer(structure, constraints, network.scaled(factors));
  }

  /** The same analysis, against the same clocks, of only the paths from some start points. */
  public Timer startingAt(Predicate<Anchor> isChosen) {
    List<Anchor> chosen = starts().stream().filter(isChosen).toList();
    PathStates states = new PathStates(graph(), structure.tags(), chosen);
    var narrowed = new Structure(points(), structure.tags(), states, ends(), structure.bareEnds());
    return new Timer(narrowed, constraints, network);
  }

  public TimingGraph graph() {
    return structure.points().graph();
  }

  public PointIndex points() {
    return structure.points();
  }

  public Constraints constraints() {
    return constraints;
  }

  public ClockNetwork network() {
    return network;
  }

  public ClockRelations relations() {
    return relations;
  }

  PathStates states() {
    return structure.states();
  }

  public List<Anchor> starts() {
    return states().starts();
  }

  public List<Anchor> ends() {
    return structure.ends();
  }

  /** Every class of paths at every end point, timed or not. */
  public List<Deadline> deadlines() {
    return deadlines;
  }

  /** Whether one of the constraints' exceptions for setup covers any path. */
  public boolean coversAPath(PathException exception) {
    return structure.tags().isUsed(exception);
  }

  public long arrival(Deadline deadline) {
    return times.arrival(deadline.state());
  }

  public long slack(Deadline deadline) {
    return deadline.requirement().isTimed() ? deadline.required() - arrival(deadline) : UNTIMED;
  }

  /** The fraction of the time available that the paths of a timed deadline take. */
  public double load(Deadline deadline) {
    long available = deadline.requirement().available();
    return (double) (available - slack(deadline)) / available;
  }

  /** The worst slack of the paths through a net or other vertex. */
  public long slack(int vertex) {
    long worst = UNTIMED;
    for (int state = states().first(vertex); state < states().limit(vertex); state++) {
      if (times.required(state) != UNTIMED) {
        worst = Math.min(worst, times.required(state) - times.arrival(state));
      }
    }
    return worst;
  }

  /** The worst slack of the paths from one of the {@link #starts}. */
  public long slackOfStart(int start) {
    long required = times.required(states().stateOfStart(start));
    return required == UNTIMED ? UNTIMED : required - starts().get(start).delay();
  }

  /** The start points with a path that is timed, or that a constraint leaves untimed. */
  public List<Anchor> startsOfConstrainedPaths() {
    boolean[] constrained = new boolean[states().count()];
    for (Deadline deadline : deadlines) {
      constrained[deadline.state()] |=
          deadline.requirement().status() != Requirement.Status.UNCONSTRAINED;
    }
    for (int link = states().linkCount() - 1; link >= 0; link--) {
      constrained[states().source(link)] |= constrained[states().target(link)];
    }
    return IntStream.range(0, starts().size())
        .filter(start -> constrained[states().stateOfStart(start)])
        .mapToObj(starts()::get)
        .toList();
  }

  /** When the last signal reaches a net, counted from the edge that launched it; 0 if none does. */
  public long arrival(int vertex) {
    long latest = 0;
    for (int state = states().first(vertex); state < states().limit(vertex); state++) {
      latest = Math.max(latest, times.arrival(state));
    }
    return latest;
  }

  /** Makes a net later, as logic put in front of it would; a negative delay makes it earlier. */
  public void addDelay(int net, int delay) {
    times.addDelay(net, delay);
  }

  /** The slowest path to a deadline, from its start point on. */
  public List<Step> path(Deadline deadline) {
    List<Step> steps = new ArrayList<>();
    int state = deadline.state();
    while (true) {
      steps.add(new Step(states().vertex(state), times.arrival(state)));
      int link = times.latestLink(state);
      if (link < 0) {
        return steps.reversed();
      }
      state = states().source(link);
    }
  }
}
