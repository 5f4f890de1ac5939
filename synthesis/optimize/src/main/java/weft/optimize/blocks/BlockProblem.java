package weft.optimize.blocks;

import static weft.base.Severity.ERROR;
import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What the mapping of memories and multipliers reports. */
public enum BlockProblem implements Problem {
  SEVERAL_WRITE_CLOCKS(
      "MB101",
      ERROR,
      "memory '%s' is written on several clocks, which neither the RAM blocks nor the flip-flops of %s can do"),
  TOO_LARGE_FOR_LOGIC(
      "MB102",
      ERROR,
      "memory '%s' (%s) is too large to build from logic, and takes no RAM block because %s"),
  UNKNOWN_VALUE("MB103", WARNING, "'%s' is not a value of %s; it is ignored"),
  UNMET_STYLE("MB104", WARNING, "%s is not met for '%s': %s"),
  DEMOTED("MB105", WARNING, "%s is built from logic because %s"),
  OVER_CAPACITY(
      "MB106",
      WARNING,
      "memory '%s' fits neither the RAM blocks nor the logic that %s has left; it is mapped to blocks all the same"),
  LATE_WRITES(
      "MB107",
      WARNING,
      "memory '%s' has its read address registered on another clock than its writes; in a RAM block a write shows only after the next read clock");

  private final String id;
  private final Severity severity;
  private final String template;

  BlockProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
