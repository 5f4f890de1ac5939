package weft.timing.report;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weft.timing.ClockNetwork;
import weft.timing.Deadline;
import weft.timing.Requirement;
import weft.timing.TimedClock;
import weft.timing.Timer;

/**
 * How the paths that one clock launches fared, in picoseconds.
 *
 * @param slack {@link Timer#UNTIMED} if it launches no timed path
 * @param estimatedPeriod at which its paths would just fit, or NaN
 * @param loads the number of clock pins that it reaches
 */
public record ClockSummary(
    int index, TimedClock clock, long slack, double estimatedPeriod, int loads) {

  /** Every clock in the order of the network; {@code System} only if it has paths. */
  public static List<ClockSummary> of(Timer timer) {
    List<TimedClock> clocks = timer.network().clocks();
    long[] slacks = new long[clocks.size()];
    Arrays.fill(slacks, Timer.UNTIMED);
    double[] usedFractions = new double[clocks.size()];
    for (Deadline deadline : timer.deadlines()) {
      Requirement requirement = deadline.requirement();
      int owner = requirement.owner();
      slacks[owner] = Math.min(slacks[owner], timer.slack(deadline));
      if (requirement.isTimed() && !requirement.isMaxDelay() && requirement.available() > 0) {
        usedFractions[owner] = Math.max(usedFractions[owner], timer.load(deadline));
      }
    }
    int[] loads = countLoads(timer);
    List<ClockSummary> summaries = new ArrayList<>();
    for (int index = 0; index < clocks.size(); index++) {
      if (index != ClockNetwork.SYSTEM || slacks[index] != Timer.UNTIMED) {
        TimedClock clock = clocks.get(index);
        double period =
            usedFractions[index] > 0 ? usedFractions[index] * clock.period() : Double.NaN;
        summaries.add(new ClockSummary(index, clock, slacks[index], period, loads[index]));
      }
    }
    return summaries;
  }

  private static int[] countLoads(Timer timer) {
    int[] loads = new int[timer.network().clocks().size()];
    for (int pin : new IntOpenHashSet(timer.graph().clockPins()).toIntArray()) {
      IntList clocks = timer.network().clocksAt(pin);
      for (int i = 0; i < clocks.size(); i++) {
        loads[clocks.getInt(i)]++;
      }
    }
    return loads;
  }

  /** The goal; for a clock with none the period reached, or NaN if it has no path either. */
  public double requestedPeriod() {
    return clock.hasGoal() || slack != Timer.UNTIMED ? clock.period() : Double.NaN;
  }
}
