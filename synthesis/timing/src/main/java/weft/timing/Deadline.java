package weft.timing;

/**
 * The paths of one class that end at one point, with the time they have.
 *
 * @param state where the analysis keeps their arrival time
 */
public record Deadline(Anchor end, int state, Requirement requirement) {
  /** When they must arrive, counted from the launching edge. */
  public long required() {
    return requirement.available() - requirement.margin() - end.delay();
  }
}
