package weft.timing.report;

import weft.base.Problem;
import weft.base.Severity;

/** What the analysis of a design warns of. */
enum TimingProblem implements Problem {
  INFERRED_CLOCK("MT420", "found inferred clock %s with %s"),
  MISSED("TM101", "clock %s misses its goal by %s ns"),
  NO_COMMON_PERIOD(
      "TM102",
      "clocks %s and %s have no common period within %d cycles; their paths are given %s ns"),
  UNTIMED_PINS("TM103", "black box '%s' has no timing arc for %s, so paths there are not timed"),
  BAD_ARC("TM104", "%s of black box '%s' is not fully used: %s");

  private final String id;
  private final String template;

  TimingProblem(String id, String template) {
    this.id = id;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, Severity.WARNING, template);
  }
}
