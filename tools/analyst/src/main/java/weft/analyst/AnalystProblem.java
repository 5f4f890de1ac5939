package weft.analyst;

import weft.base.Problem;
import weft.base.Severity;

/** Why a drawing cannot be exported, or a query answered. */
public enum AnalystProblem implements Problem {
  NO_VIEWS("AN101", "'%s' is no folder with the results of a run that succeeded"),
  NO_ANSWER("AN102", "%s");

  private final String id;
  private final String template;

  AnalystProblem(String id, String template) {
    this.id = id;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, Severity.ERROR, template);
  }
}
