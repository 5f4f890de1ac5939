package weft.vhdl.unit;

import static weft.base.Severity.ERROR;
import static weft.base.Severity.NOTE;
import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What is wrong or odd about a VHDL entity, its processes or its instances. */
enum UnitProblem implements Problem {
  UNKNOWN_GENERIC("HU101", ERROR, "'%s' has no generic '%s'"),
  UNKNOWN_PORT("HU102", ERROR, "'%s' has no port '%s'"),
  NO_GENERIC_VALUE("HU103", ERROR, "the generic '%s' has no default, and nothing gives it a value"),
  GENERIC_MISFIT("HU104", ERROR, "the value %s does not fit the generic '%s' of type '%s'"),
  UNCONSTRAINED_PORT("HU105", ERROR, "the port '%s' has no bounds, and nothing gives it any"),
  WIDTH_MISMATCH("HU106", ERROR, "the port '%s' of '%s' has %d bits, but %d are connected"),
  WRONG_DIRECTION("HU107", ERROR, "the port '%s' of '%s' has another direction than it has here"),
  UNBOUND("HU108", WARNING, "nothing defines '%s', so it is a black box"),
  EMPTY_ENTITY("HU109", WARNING, "'%s' has no statements, so it is a black box"),
  NO_ARCHITECTURE("HU110", ERROR, "the entity '%s' has no architecture"),
  OPEN_INPUT("HU111", WARNING, "nothing is connected to the input '%s' of '%s', so it reads 0"),
  INCOMPLETE_SENSITIVITY(
      "HU112", WARNING, "the sensitivity list lacks '%s', and is taken as complete"),
  FLATTENED("HU113", NOTE, "the port '%s' is one vector: %s"),
  NO_SUCH_PATH("HU114", ERROR, "this path leads nowhere: '%s' is not elaborated before it"),
  TOO_MANY_COPIES("HU115", ERROR, "this module has more than the limit of %d generated blocks"),
  WRONG_EXTERNAL_TYPE("HU117", ERROR, "'%s' has the type '%s', which is not the one named here"),
  BOOLEAN_FOR_TEXT(
      "HU118",
      WARNING,
      "'%s' of '%s' is a string by default, but gets a boolean, which is one bit"),
  TOO_WIDE("HU116", ERROR, "the port '%s' has more than the limit of %d bits");

  private final String id;
  private final Severity severity;
  private final String template;

  UnitProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
