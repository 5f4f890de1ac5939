package weft.timing;

/**
 * The period of a clock and the times of its edges, in picoseconds. Fractions are kept so that 30
 * and 90 MHz stay in step; distances are rounded to whole picoseconds.
 */
public record Waveform(double period, double rise, double fall) implements ClockDefinition.Shape {
  /** How many cycles are searched for a common period. */
  public static final int CYCLES_SEARCHED = 1000;

  /** Edges nearer than this coincide. */
  private static final double TOLERANCE = 0.499;

  /** High for the first half of the period. */
  public static Waveform of(double period) {
    return new Waveform(period, 0, period / 2);
  }

  public double edge(boolean rising) {
    return rising ? rise : fall;
  }

  public Waveform scaled(double factor) {
    return new Waveform(period * factor, rise * factor, fall * factor);
  }

  /** The smallest positive distance from an edge of this clock to an edge of another. */
  public double distance(boolean rising, Waveform capture, boolean captureRising) {
    double offset = capture.edge(captureRising) - edge(rising);
    double fast = Math.min(period, capture.period);
    double step = period > capture.period ? -period : capture.period;
    int cycles = Math.min(cyclesInCommon(capture), CYCLES_SEARCHED);
    double smallest = fast;
    for (int cycle = 0; cycle < cycles; cycle++) {
      double gap = offset + cycle * step;
      gap -= fast * Math.floor(gap / fast);
      if (gap > TOLERANCE) {
        smallest = Math.min(smallest, gap);
      }
    }
    return smallest;
  }

  public boolean hasCommonPeriod(Waveform other) {
    return cyclesInCommon(other) <= CYCLES_SEARCHED;
  }

  /** After how many cycles of the slower clock the two repeat. */
  private int cyclesInCommon(Waveform other) {
    double fast = Math.min(period, other.period);
    double slow = Math.max(period, other.period);
    int cycles = 1;
    while (cycles <= CYCLES_SEARCHED
        && Math.abs(Math.IEEEremainder(cycles * slow, fast)) > TOLERANCE) {
      cycles++;
    }
    return cycles;
  }
}
