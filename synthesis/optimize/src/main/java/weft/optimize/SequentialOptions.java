package weft.optimize;

/**
 * The user's choices about registers.
 *
 * @param stateMachines find state machines and encode them anew
 * @param convertClocks turn gated and divided clocks into enables
 * @param pipelining move registers into multipliers and ROMs
 * @param retiming move registers across any logic
 * @param fanoutGuide the most loads that a driver should have
 * @param fanoutIsHard whether no driver may have more, whatever the timing
 */
public record SequentialOptions(
    boolean stateMachines,
    boolean convertClocks,
    boolean pipelining,
    boolean retiming,
    int fanoutGuide,
    boolean fanoutIsHard) {
  public static final SequentialOptions DEFAULT =
      new SequentialOptions(true, true, true, false, 10_000, false);
}
