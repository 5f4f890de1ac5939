package weft.lint.clocks;

import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What is odd about the configuration's declarations. */
enum DeclarationProblem implements Problem {
  NO_MATCH("LN701", WARNING, "'%s' names nothing in the design, so this has no effect");

  private final String id;
  private final Severity severity;
  private final String template;

  DeclarationProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
