package weft.vhdl.analysis;

import static weft.base.Severity.ERROR;
import static weft.base.Severity.NOTE;
import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What analysis finds wrong. */
enum AnalysisProblem implements Problem {
  UNDECLARED("HA101", ERROR, "'%s' is not declared"),
  NOT_IN("HA102", ERROR, "%s has no '%s'"),
  CONFLICT("HA103", ERROR, "'%s' is ambiguous, as use clauses bring it from several packages"),
  REDECLARED("HA104", ERROR, "'%s' is already declared here"),
  WRONG_KIND("HA105", ERROR, "%s is needed here, but this is %s"),
  TYPE_MISMATCH("HA106", ERROR, "this is %s, but %s is needed"),
  NO_OVERLOAD("HA107", ERROR, "no %s takes (%s)"),
  AMBIGUOUS("HA108", ERROR, "this can be read in more than one way"),
  NO_TYPE("HA109", ERROR, "the type of this cannot be told from its context"),
  NOT_CONVERTIBLE("HA110", ERROR, "%s cannot be converted to %s"),
  BAD_CHARACTER("HA111", ERROR, "%s is not a value of %s"),
  INDEX_COUNT("HA112", ERROR, "%s has %d dimension(s), not %d"),
  BAD_ATTRIBUTE("HA113", ERROR, "%s has no attribute '%s'"),
  BAD_AGGREGATE("HA114", ERROR, "this aggregate %s"),
  BAD_CONSTRAINT("HA115", ERROR, "this constraint does not suit %s"),
  BAD_TARGET("HA116", ERROR, "'%s' is %s, which cannot be assigned%s"),
  MISPLACED("HA117", ERROR, "%s cannot stand %s"),
  BAD_ASSOCIATION("HA118", ERROR, "this association %s"),
  NO_ACTUAL("HA119", ERROR, "the generic '%s' has no actual and no default"),
  NO_PROFILE("HA120", ERROR, "no '%s' has the profile %s"),
  NO_VALUE("HA121", ERROR, "the constant '%s' has no value"),
  INCOMPLETE("HA122", ERROR, "the type '%s' is not complete here"),
  CYCLE("HA123", ERROR, "'%s' depends on itself"),
  TOO_MANY_INSTANTIATIONS(
      "HA124", ERROR, "generic units are instantiated more than %d deep or %d times"),
  NOT_LITERAL("HA125", ERROR, "%s must be a plain number here"),
  NEEDS_GENERIC_TYPE(
      "HA126", ERROR, "'%s' has a generic type or package, so it needs an instance in VHDL"),
  DUPLICATE("HA127", WARNING, "'%s' is defined twice, and this later one is used"),
  FORBIDDEN_DUPLICATE("HA128", ERROR, "'%s' is defined twice"),
  NO_ATTRIBUTE_TARGET("HA129", WARNING, "there is no '%s' here, so the attribute '%s' is ignored"),
  OTHER_LIBRARY("HA130", NOTE, "library '%s' has no '%s', so library '%s' stands in for it"),
  ORPHAN("HA131", WARNING, "library '%s' has no entity '%s', so this architecture is ignored"),
  NO_FORMAL("HA133", ERROR, "'%s' has no %s '%s'"),
  EXPECTED_ARGUMENT("HA134", ERROR, "the attribute '%s' takes one argument"),
  TOO_LARGE("HA132", ERROR, "this value does not fit 64 bits");

  private final String id;
  private final Severity severity;
  private final String template;

  AnalysisProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
