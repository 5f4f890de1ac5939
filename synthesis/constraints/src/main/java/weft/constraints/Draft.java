package weft.constraints;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.constraints.objects.Catalogue;
import weft.constraints.objects.Clocking;
import weft.device.DelayModel;
import weft.timing.ClockDefinition;
import weft.timing.ClockNetwork;
import weft.timing.ClockRule;
import weft.timing.Constraints;
import weft.timing.PathException;
import weft.timing.Point;
import weft.timing.PointIndex;
import weft.timing.RegisterDelay;
import weft.timing.Timer;
import weft.timing.graph.TimingGraph;

/** The constraints read so far. Clocks are traced only when a query needs them. */
final class Draft implements Clocking {
  private final Catalogue catalogue;
  private final Constraints goals;
  private final DelayModel delays;
  private final Marks marks;
  private final PortDelayTable portDelays = new PortDelayTable();
  private final Map<String, ClockDefinition> clocks = new LinkedHashMap<>();
  private final List<ClockRule> rules = new ArrayList<>();
  private final List<RegisterDelay> registerDelays = new ArrayList<>();
  private final List<PathException> exceptions = new ArrayList<>();

  private @Nullable PointIndex points;
  private @Nullable ClockNetwork network;

  Draft(Catalogue catalogue, Constraints goals, DelayModel delays) {
    this.catalogue = catalogue;
    this.goals = goals;
    this.delays = delays;
    marks = new Marks(catalogue);
  }

  double globalPeriod() {
    return goals.globalPeriod();
  }

  Marks marks() {
    return marks;
  }

  PortDelayTable portDelays() {
    return portDelays;
  }

  void add(ClockRule rule) {
    rules.add(rule);
  }

  /** Puts a clock in every group that another is in. */
  void joinGroupsOf(String member, String clock) {
    rules.replaceAll(
        rule -> {
          if (!(rule instanceof ClockRule.Groups(var name, var kind, var groups, boolean derive))) {
            return rule;
          }
          List<List<String>> joined = new ArrayList<>();
          for (List<String> group : groups) {
            joined.add(
                group.contains(member)
                    ? Stream.concat(group.stream(), Stream.of(clock)).toList()
                    : group);
          }
          return new ClockRule.Groups(name, kind, joined, derive);
        });
  }

  void add(RegisterDelay delay) {
    registerDelays.add(delay);
  }

  void add(PathException exception) {
    exceptions.add(exception);
  }

  /** Adds a clock, which unless {@code beside} takes its sources from the clocks that had them. */
  void add(ClockDefinition clock, boolean beside, Statement statement) {
    for (ClockDefinition other : List.copyOf(clocks.values())) {
      List<Point> left =
          other.sources().stream()
              .filter(source -> beside || !clock.sources().contains(source))
              .toList();
      if (left.size() < other.sources().size() && !other.name().equals(clock.name())) {
        statement.report(ConstraintProblem.REPLACED, clock.name(), other.name());
        if (left.isEmpty()) {
          removeClock(other.name());
        } else {
          put(new ClockDefinition(other.name(), left, other.shape(), other.group()));
        }
      }
    }
    put(clock);
  }

  void put(ClockDefinition clock) {
    clocks.put(clock.name(), clock);
    network = null;
    if (points != null
        && clock.sources().stream().anyMatch(source -> points().all(source).isEmpty())) {
      points = null;
    }
  }

  void removeClock(String name) {
    clocks.remove(name);
    network = null;
  }

  @Nullable ClockDefinition clock(String name) {
    return clocks.get(name);
  }

  /** Warns of clocks that a statement named and that later ones took away. */
  void checkClocksNamed(Statement statement) {
    for (String name : statement.isApplied() ? statement.clocksNamed() : List.<String>of()) {
      if (!clocks.containsKey(name) && network().indexOf(name) == ClockNetwork.NO_CLOCK) {
        statement.report(ConstraintProblem.CLOCK_GONE, name);
      }
    }
  }

  Constraints constraints() {
    return new Constraints(
        goals.globalPeriod(),
        goals.timesBarePorts(),
        List.copyOf(clocks.values()),
        List.copyOf(rules),
        portDelays.visible(),
        List.copyOf(registerDelays),
        List.copyOf(exceptions));
  }

  TimingGraph unmarkedGraph() {
    return new TimingGraph(catalogue.netlist(), delays);
  }

  @Override
  public List<String> declaredNames() {
    return List.copyOf(clocks.keySet());
  }

  @Override
  public PointIndex points() {
    if (points == null) {
      points = new PointIndex(new TimingGraph(marks.apply(), delays));
    }
    return points;
  }

  @Override
  public ClockNetwork network() {
    if (network == null) {
      network = ClockNetwork.of(points(), constraints(), delays);
    }
    return network;
  }

  @Override
  public Optional<Timer> timer() {
    return Optional.empty();
  }
}
