package weft.logic.map;

import static weft.logic.LogicTiming.NEVER;
import static weft.logic.LogicTiming.UNTIMED;

import java.util.Arrays;
import weft.logic.Aig;
import weft.logic.Fabric;
import weft.logic.Goal;
import weft.logic.LogicOptions;
import weft.logic.LogicTiming;
import weft.logic.graph.Luts;

/**
 * What a goal means in numbers: the deadline of each output, and which of two results is better.
 */
public final class Objective {
  /** Restructuring works on the elastic paths that are longer than this share of the period. */
  private static final long TARGET_PERCENT = 70;

  private final LogicTiming timing;
  private final Goal goal;
  private final Fabric fabric;
  private final int levelDelay;

  public Objective(LogicTiming timing, LogicOptions options) {
    this.timing = timing;
    this.goal = options.goal();
    this.fabric = options.fabric();
    this.levelDelay = options.levelDelay();
  }

  /** The arrival of each output, given its literal and the arrival of each node. */
  public static int[] atOutputs(int[] outputs, int[] arrivals) {
    int[] result = new int[outputs.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = arrivals[Aig.node(outputs[i])];
    }
    return result;
  }

  private int[] outputArrivals(Luts luts) {
    return atOutputs(luts.outputs(), luts.arrivals(luts.sort(), levelDelay));
  }

  /** The shortest period that elastic outputs meet with these arrivals. */
  private int period(int[] arrivals) {
    int period = 0;
    for (int i = 0; i < arrivals.length; i++) {
      if (timing.outputElastic()[i] && isTimed(i, arrivals)) {
        period = Math.max(period, arrivals[i] - timing.outputRequired()[i]);
      }
    }
    return period;
  }

  /**
   * The deadline of each output, never before its best arrival.
   *
   * @param best the earliest that each output can be
   * @param leeway added to the shortest period, and to the lateness of required times out of reach
   */
  public int[] deadlines(int[] best, int leeway) {
    long period = (long) period(best) + leeway;
    int[] deadlines = new int[best.length];
    for (int i = 0; i < best.length; i++) {
      long time = timing.outputRequired()[i] + (timing.outputElastic()[i] ? period : 0);
      deadlines[i] = isFree(i) ? UNTIMED : Math.clamp(time, best[i], UNTIMED);
    }
    shareLateness(best, leeway, deadlines);
    return deadlines;
  }

  /** Deadlines that keep a network as fast as it is. */
  public int[] deadlines(Luts luts) {
    return deadlines(outputArrivals(luts), 0);
  }

  /** The latest of the arrivals that it would pay to make earlier; zero if there is none. */
  public int pressingArrival(int[] arrivals) {
    int latest = 0;
    for (int i = 0; i < arrivals.length; i++) {
      if (isLate(i, arrivals) || (timing.outputElastic()[i] && !isFree(i))) {
        latest = Math.max(latest, arrivals[i]);
      }
    }
    return latest;
  }

  /** Whether speed is the goal, or a required time is missed. */
  public boolean wantsSpeed(Luts luts) {
    int[] arrivals = outputArrivals(luts);
    return overrun(arrivals) > 0 || (goal == Goal.SPEED && period(arrivals) > 0);
  }

  /** The times that restructuring should try to reach, from arrivals that may be estimates. */
  public int[] targets(int[] arrivals) {
    long period = period(arrivals) * TARGET_PERCENT / 100;
    int[] targets = new int[arrivals.length];
    for (int i = 0; i < targets.length; i++) {
      int required = timing.outputRequired()[i];
      long time = timing.outputElastic()[i] ? required + period : required - levelDelay;
      targets[i] = isFree(i) ? UNTIMED : (int) Math.min(time, UNTIMED);
    }
    return targets;
  }

  /** The cost of a result; lower is better. A difference of 0.01 is worth 1% of the LUTs. */
  public double cost(int lutCount, int[] arrivals) {
    return StrictMath.log(lutCount + 1)
        + goal.periodWeight() * StrictMath.log(period(arrivals) + (double) levelDelay)
        + goal.latenessWeight() * StrictMath.log1p(overrun(arrivals));
  }

  public double cost(Luts luts) {
    return cost(luts.area(fabric), outputArrivals(luts));
  }

  /** The worst lateness, as a share of the time allowed. */
  private double overrun(int[] arrivals) {
    double overrun = 0;
    for (int i = 0; i < arrivals.length; i++) {
      if (isLate(i, arrivals)) {
        double allowed = Math.max(goal.aim() * timing.outputPeriod()[i], levelDelay);
        overrun = Math.max(overrun, (arrivals[i] - timing.outputRequired()[i]) / allowed);
      }
    }
    return overrun;
  }

  private boolean isFree(int output) {
    return timing.outputRequired()[output] >= UNTIMED
        || (timing.outputElastic()[output] && goal == Goal.AREA);
  }

  private boolean isTimed(int output, int[] arrivals) {
    return timing.outputRequired()[output] < UNTIMED && arrivals[output] > NEVER;
  }

  private boolean isLate(int output, int[] arrivals) {
    return !timing.outputElastic()[output]
        && isTimed(output, arrivals)
        && arrivals[output] > timing.outputRequired()[output];
  }

  /**
   * A clock is as slow as its worst path, so if it is missed anyway its outputs need only be no
   * later than the worst.
   */
  private void shareLateness(int[] best, int leeway, int[] deadlines) {
    int[] required = timing.outputRequired();
    long[] late = new long[best.length];
    int count = 0;
    for (int i = 0; i < best.length; i++) {
      if (!timing.outputElastic()[i] && isTimed(i, best)) {
        late[count++] = (long) timing.outputPeriod()[i] << 32 | i;
      }
    }
    Arrays.sort(late, 0, count);
    int end;
    for (int start = 0; start < count; start = end) {
      int worst = 0;
      for (end = start; end < count && late[end] >> 32 == late[start] >> 32; end++) {
        worst = Math.max(worst, best[(int) late[end]] - required[(int) late[end]]);
      }
      for (int i = start; worst > 0 && i < end; i++) {
        int output = (int) late[i];
        deadlines[output] = Math.max(best[output], required[output] + worst + leeway);
      }
    }
  }
}
