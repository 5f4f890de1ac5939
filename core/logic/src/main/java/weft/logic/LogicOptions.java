package weft.logic;

/**
 * The fabric to map for and what to aim at.
 *
 * @param lutSize the inputs of a LUT, 4 to 6
 * @param lutDelay picoseconds through a LUT
 * @param wireDelay picoseconds of routing, charged once for each LUT
 */
public record LogicOptions(int lutSize, int lutDelay, int wireDelay, Goal goal, Effort effort) {
  public LogicOptions {
    if (lutSize < 4 || lutSize > 6) {
      throw new IllegalArgumentException("LUTs have 4 to 6 inputs, not " + lutSize);
    }
  }

  /** What one level of LUTs adds to a path. */
  public int levelDelay() {
    return Math.max(1, lutDelay + wireDelay);
  }

  /** An estimate for one level of gates: a LUT4 covers about two, and a LUT6 three. */
  public int gateDelay() {
    return Math.max(1, 2 * levelDelay() / lutSize);
  }
}
