package weft.timing.report;

import it.unimi.dsi.fastutil.longs.Long2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import weft.timing.ClockEdge;
import weft.timing.Deadline;
import weft.timing.Requirement;
import weft.timing.Timer;

/** The pairs of clocks that have paths between them, with the worst slack of each pair of edges. */
public final class ClockPairs {
  /** The columns are rise to rise, fall to fall, rise to fall and fall to rise. */
  private static final int COLUMNS = 4;

  /** The paths from one clock to another. */
  static final class Pair {
    private final int launch;
    private final int capture;
    private final long[] slacks = new long[COLUMNS];
    private final double[] distances = new double[COLUMNS];
    private final boolean[] hasPaths = new boolean[COLUMNS];
    private boolean usesEdges;

    private Pair(int launch, int capture) {
      this.launch = launch;
      this.capture = capture;
      Arrays.fill(slacks, Timer.UNTIMED);
    }

    int launch() {
      return launch;
    }

    int capture() {
      return capture;
    }

    /** Whether the distance between the edges decides the time of any path. */
    boolean usesEdges() {
      return usesEdges;
    }
  }

  private final Timer timer;
  private final Long2ObjectMap<Pair> pairs = new Long2ObjectAVLTreeMap<>();

  public ClockPairs(Timer timer) {
    this.timer = timer;
    for (Deadline deadline : timer.deadlines()) {
      Requirement requirement = deadline.requirement();
      if (ClockEdge.exists(requirement.launch()) && ClockEdge.exists(requirement.capture())) {
        add(requirement, timer.slack(deadline));
      }
    }
  }

  private void add(Requirement requirement, long slack) {
    int launch = ClockEdge.clock(requirement.launch());
    int capture = ClockEdge.clock(requirement.capture());
    Pair pair =
        pairs.computeIfAbsent(
            (long) launch << Integer.SIZE | capture, _ -> new Pair(launch, capture));
    boolean rising = ClockEdge.isRising(requirement.launch());
    int column = (rising == ClockEdge.isRising(requirement.capture()) ? 0 : 2) + (rising ? 0 : 1);
    pair.hasPaths[column] = true;
    pair.slacks[column] = Math.min(pair.slacks[column], slack);
    pair.distances[column] =
        timer.relations().distance(requirement.launch(), requirement.capture());
    pair.usesEdges |= requirement.isTimed() && !requirement.isMaxDelay();
  }

  Collection<Pair> all() {
    return pairs.values();
  }

  /** A row for each pair. The slacks mean little before mapping, and may be left out. */
  public Table table(boolean withSlacks) {
    Table table =
        new Table(
            "Starting",
            "Ending",
            "|",
            "rise to rise",
            "|",
            "fall to fall",
            "|",
            "rise to fall",
            "|",
            "fall to rise");
    for (Pair pair : all()) {
      List<String> row = new ArrayList<>();
      row.add(timer.network().clock(pair.launch).name());
      row.add(timer.network().clock(pair.capture).name());
      for (int column = 0; column < COLUMNS; column++) {
        row.add("|");
        long slack = withSlacks ? pair.slacks[column] : Timer.UNTIMED;
        row.add(
            constraint(pair, column)
                + " "
                + (slack == Timer.UNTIMED ? "-" : Units.nanoseconds(slack)));
      }
      table.add(row);
    }
    return table;
  }

  private static String constraint(Pair pair, int column) {
    if (!pair.hasPaths[column]) {
      return "No paths";
    }
    double distance = pair.distances[column];
    return Double.isNaN(distance) ? "Diff grp" : Units.nanoseconds(distance);
  }
}
