package weft.lint.rule;

import static weft.base.Severity.ERROR;

import weft.base.Problem;
import weft.base.Severity;

/** What keeps a run from checking. */
public enum LintProblem implements Problem {
  BAD_PATTERN("LN101", ERROR, "\"%s\" is no regular expression: %s"),
  SLOW_PATTERN(
      "LN102", ERROR, "the regular expression \"%s\" needs more than %d steps on one name"),
  NO_MATCH("LN103", ERROR, "%s '%s' matches no rule and no ruleset"),
  RULE_FILE_KIND("LN104", ERROR, "'%s' is no rule file: its name must end in .rl, .sl or .tcl"),
  REPLACES_INPUT("LN105", ERROR, "'%s' is an input, and is not replaced"),
  NOT_A_NUMBER("LN120", ERROR, "the parameter %s takes a whole number, not '%s'"),
  TOO_MANY_INSTANCES(
      "LN121", ERROR, "with every instance expanded the design has over %,d of them"),
  OUT_OF_MEMORY("LN106", ERROR, "the design needs more than the %d MiB of memory allowed");

  private final String id;
  private final Severity severity;
  private final String template;

  LintProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
