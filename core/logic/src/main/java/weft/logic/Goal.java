package weft.logic;

/** How area and speed are traded. */
public enum Goal {
  /** The fewest LUTs that meet any stated clock. */
  AREA(0.93, 0, 0.5),
  /** Fast enough for a stated clock, and otherwise as fast as little extra area allows. */
  BALANCED(0.93, 0.6, 4),
  /** The shortest period within reach, unless a stated clock is far slower. */
  SPEED(0.5, 4, 8);

  private final double aim;
  private final double periodWeight;
  private final double latenessWeight;

  Goal(double aim, double periodWeight, double latenessWeight) {
    this.aim = aim;
    this.periodWeight = periodWeight;
    this.latenessWeight = latenessWeight;
  }

  /**
   * The share of a stated period beyond which a path counts as late. It is below 1 for any goal, as
   * routed periods are about 7% from their estimates.
   */
  public double aim() {
    return aim;
  }

  /** The percent of area that one percent off a period is worth, for a clock with no goal. */
  public double periodWeight() {
    return periodWeight;
  }

  /** The same for a clock that is late. */
  public double latenessWeight() {
    return latenessWeight;
  }
}
