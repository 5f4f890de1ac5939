package weft.lint.script;

import static weft.base.Severity.ERROR;

import weft.base.Problem;
import weft.base.Severity;

/** What can be wrong with a file of Tcl rules. */
enum ScriptProblem implements Problem {
  DEFINED_TWICE("LN711", ERROR, "the rule '%s' is defined twice"),
  BAD_PARAMETER("LN712", ERROR, "-parameter takes a name and its default, not '%s'"),
  OUTSIDE_RULE("LN713", ERROR, "%s works only while the body of a lint_rule runs"),
  NO_HANDLE("LN714", ERROR, "'%s' is no handle of a cell, net or port"),
  UNKNOWN_PARAMETER("LN715", ERROR, "the rule '%s' has no parameter '%s'"),
  EXITS("LN716", ERROR, "a file of rules must not call exit"),
  NO_RULES("LN717", ERROR, "this file defines no rule with lint_rule"),
  BAD_ID("LN718", ERROR, "'%s' is no rule id, which has letters, digits, '_', '-' and '.'"),
  INSIDE_RULE("LN719", ERROR, "lint_rule cannot be called by the body of a rule"),
  EXTRA_WORDS(
      "LN720", ERROR, "lint_report takes an object and one message; put the message in quotes");

  private final String id;
  private final Severity severity;
  private final String template;

  ScriptProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
