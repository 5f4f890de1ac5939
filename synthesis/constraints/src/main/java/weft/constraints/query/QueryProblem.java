package weft.constraints.query;

import static weft.base.Severity.ERROR;
import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What can go wrong in finding objects. */
enum QueryProblem implements Problem {
  NO_MATCH("TC101", WARNING, "'%s' matches no %s"),
  BAD_FILTER("TC110", ERROR, "cannot read the filter '%s': %s"),
  BAD_EXPRESSION("TC111", ERROR, "'%s' is not a regular expression: %s"),
  NO_VARIABLE("TC112", WARNING, "'%s' is not a collection, as no such variable is set");

  private final String id;
  private final Severity severity;
  private final String template;

  QueryProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
