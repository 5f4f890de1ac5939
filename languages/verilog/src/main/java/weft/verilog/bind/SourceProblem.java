package weft.verilog.bind;

import static weft.base.Severity.ERROR;
import static weft.base.Severity.NOTE;
import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What is wrong with a name, a type, an expression or a statement. */
public enum SourceProblem implements Problem {
  UNDECLARED("VE101", ERROR, "'%s' is not declared"),
  REDECLARED("VE102", ERROR, "'%s' is already declared here"),
  CIRCULAR("VE103", ERROR, "'%s' is defined in terms of itself"),
  UNSUPPORTED("VE104", ERROR, "%s cannot be synthesized"),
  IGNORED("VE105", NOTE, "%s is ignored, as is any other in this file"),
  WRONG_KIND("VE106", ERROR, "expected %s, but this is %s"),
  NOT_CONSTANT("VE107", ERROR, "this must be constant, but it depends on a signal"),
  BAD_INTEGER("VE108", ERROR, "this must be %s"),
  TOO_WIDE("VE109", ERROR, "this has more than the limit of %d bits"),
  NO_MEMBER("VE110", ERROR, "there is no '%s' in %s"),
  INCOMPATIBLE("VE111", ERROR, "%s cannot be assigned to %s"),
  REVERSED_SLICE("VE112", ERROR, "this part select runs against the declared direction [%d:%d]"),
  OUT_OF_RANGE("VE113", WARNING, "this selects outside the declared range"),
  PATTERN_COUNT("VE114", ERROR, "this has %d elements, but its type has %d"),
  PATTERN_GAP("VE115", ERROR, "this pattern gives no value for %s"),
  ARGUMENTS("VE116", ERROR, "'%s' %s"),
  NOT_ASSIGNABLE("VE117", ERROR, "%s cannot be assigned %s"),
  ENDLESS("VE118", ERROR, "this does not end within the limit of %d %s"),
  MISPLACED_JUMP("VE119", ERROR, "%s"),
  BAD_TYPE("VE120", ERROR, "%s"),
  USER_ERROR("VE121", ERROR, "%s"),
  USER_WARNING("VE122", WARNING, "%s"),
  USER_NOTE("VE123", NOTE, "%s"),
  NO_MEMORY_FILE("VE124", ERROR, "cannot find the memory file '%s'"),
  BAD_MEMORY_FILE("VE125", ERROR, "%s"),
  MEMORY_FILE_OVERFLOW("VE126", WARNING, "this word and those after it lie outside '%s'"),
  REDECLARED_NET("VE127", WARNING, "the net '%s' is declared twice"),
  NO_VALUE("VE128", ERROR, "the parameter '%s' has no default, and is given no value"),
  AMBIGUOUS("VE129", ERROR, "'%s' is imported from both '%s' and '%s'"),
  SIMULATION_VALUE("VE130", NOTE, "%s is taken as %s, as is any other in this file"),
  UNKNOWN_PACKAGE("VE131", ERROR, "there is no package '%s'"),
  VARYING_BOUND("VE133", NOTE, "this loop has no static bound"),
  UNCAST_ENUMERATION("VE132", WARNING, "this needs a cast to be assigned to an enumeration");

  private final String id;
  private final Severity severity;
  private final String template;

  SourceProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
