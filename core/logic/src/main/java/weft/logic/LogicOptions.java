package weft.logic;

/** The fabric to map for and what to aim at. */
public record LogicOptions(Fabric fabric, Goal goal, Effort effort) {
  public int lutSize() {
    return fabric.lutSize();
  }

  /** What one level of LUTs typically adds to a path. */
  public int levelDelay() {
    return fabric.levelDelay();
  }

  /** An estimate for one level of gates: a LUT4 covers about two, and a LUT6 three. */
  public int gateDelay() {
    return Math.max(1, 2 * levelDelay() / lutSize());
  }
}
