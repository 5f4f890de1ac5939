package weft.lint.config;

import static weft.base.Severity.ERROR;
import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What is wrong with a configuration or a waiver. */
enum ConfigProblem implements Problem {
  UNKNOWN("LC101", ERROR, "there is no %s '%s'"),
  IGNORED("LC102", WARNING, "there is no %s '%s', so this has no effect"),
  NOTHING_CHOSEN("LC103", ERROR, "%s needs -all, -policy, -ruleset or -rule"),

  POLICY_ACTION("LC105", ERROR, "rule_manage_policy takes 'create' or 'compile FILE'"),
  RESERVED_POLICY("LC106", ERROR, "the policy 'weft' is the catalogue, and takes no other rules"),
  BAD_COMMENT("LC107", WARNING, "this comment waives nothing"),
  EXITS("LC108", ERROR, "the configuration calls exit, so nothing is checked");

  private final String id;
  private final Severity severity;
  private final String template;

  ConfigProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
