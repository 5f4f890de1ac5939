package weft.flow.strategy;

import weft.base.Problem;
import weft.base.Severity;

/** Faults in a strategy file. */
enum StrategyProblem implements Problem {
  MALFORMED("PJ150", Severity.ERROR, "this is not a Diamond strategy: %s"),
  BAD_VALUE("PJ151", Severity.WARNING, "%s takes %s, not '%s'; it has no effect"),
  NO_EFFECT("PJ152", Severity.NOTE, "%s has no effect in Weft");

  private final String id;
  private final Severity severity;
  private final String template;

  StrategyProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
