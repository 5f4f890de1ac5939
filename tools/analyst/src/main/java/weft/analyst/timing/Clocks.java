package weft.analyst.timing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.timing.ClockEdge;
import weft.timing.ClockNetwork;
import weft.timing.Deadline;
import weft.timing.Requirement;
import weft.timing.TimedClock;
import weft.timing.report.ClockSummary;

/** The clock domains of a design, and the paths that lead from one to another. */
public record Clocks(List<Domain> domains, List<Crossing> crossings) {
  static final int COLOURS = 6;

  private static final int MOST_LISTED_ENDS = 200;

  /**
   * A clock.
   *
   * @param type declared, generated, derived or inferred
   * @param colour the number in the class {@code domain-N} of its symbols
   */
  public record Domain(
      String name,
      String type,
      int colour,
      @Nullable Double period,
      @Nullable Double slack,
      int loads) {}

  /**
   * The paths from one clock to another.
   *
   * @param status timed, false path, unrelated or unconstrained
   * @param objects the first of the end points
   */
  public record Crossing(
      String from,
      String to,
      String status,
      int ends,
      @Nullable Double slack,
      List<String> objects) {}

  private record Kind(int launch, int capture, Requirement.Status status) {}

  public static Clocks of(Times times) {
    List<Domain> domains = new ArrayList<>();
    for (ClockSummary summary : ClockSummary.of(times.timer())) {
      TimedClock clock = summary.clock();
      if (summary.index() != ClockNetwork.SYSTEM) {
        Double period = clock.hasGoal() ? Times.nanoseconds(Math.round(clock.period())) : null;
        domains.add(
            new Domain(
                clock.shortName(),
                word(clock.type()),
                colour(summary.index()),
                period,
                Times.nanoseconds(summary.slack()),
                summary.loads()));
      }
    }
    return new Clocks(domains, crossings(times));
  }

  static int colour(int clock) {
    return (clock - 1) % COLOURS;
  }

  static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static List<Crossing> crossings(Times times) {
    Map<Kind, List<Deadline>> byKind = new LinkedHashMap<>();
    for (Deadline deadline : times.timer().deadlines()) {
      Requirement requirement = deadline.requirement();
      int launch = ClockEdge.clock(requirement.launch());
      int capture = ClockEdge.clock(requirement.capture());
      if (launch > ClockNetwork.SYSTEM && capture > ClockNetwork.SYSTEM && launch != capture) {
        byKind
            .computeIfAbsent(
                new Kind(launch, capture, requirement.status()), _ -> new ArrayList<>())
            .add(deadline);
      }
    }
    return byKind.entrySet().stream()
        .map(entry -> crossing(times, entry.getKey(), entry.getValue()))
        .toList();
  }

  private static Crossing crossing(Times times, Kind kind, List<Deadline> deadlines) {
    ClockNetwork network = times.timer().network();
    List<String> ends =
        deadlines.stream()
            .map(deadline -> times.endAt(deadline.end().vertex()))
            .filter(Objects::nonNull)
            .map(end -> end.item().id())
            .distinct()
            .toList();
    long slack = deadlines.stream().mapToLong(times.timer()::slack).min().orElseThrow();
    return new Crossing(
        network.clock(kind.launch()).shortName(),
        network.clock(kind.capture()).shortName(),
        word(kind.status()),
        ends.size(),
        Times.nanoseconds(slack),
        ends.stream().limit(MOST_LISTED_ENDS).toList());
  }
}
