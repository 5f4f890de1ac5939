package weft.vhdl.store;

import static weft.base.Severity.ERROR;
import static weft.base.Severity.NOTE;
import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What running VHDL code during elaboration finds wrong or odd. */
public enum RunProblem implements Problem {
  UNSUPPORTED("HR101", ERROR, "%s cannot be synthesized"),
  IGNORED("HR102", NOTE, "%s is ignored, here and in the rest of this file"),
  OUTSIDE_ARRAY("HR103", ERROR, "%s is outside the array's range %s"),
  OUTSIDE_RANGE("HR104", ERROR, "%s is outside the subtype's range %s"),
  WRONG_LENGTH("HR105", ERROR, "an array of length %d stands where one of length %d is needed"),
  NOT_STATIC("HR106", ERROR, "this value depends on signals, but must be known during elaboration"),
  TOO_LARGE("HR107", ERROR, "this array is larger than the limit of %d %s"),
  ENDLESS("HR108", ERROR, "this does not end within the limit of %d %s"),
  ARITHMETIC("HR109", ERROR, "this operation overflows, divides by zero or has no result"),
  ASSERTION_NOTE("HR110", NOTE, "%s"),
  ASSERTION_WARNING("HR111", WARNING, "%s"),
  ASSERTION_FAILURE("HR112", ERROR, "%s"),
  NO_RETURN("HR113", ERROR, "the function '%s' ends without returning a value"),
  NO_BODY("HR114", ERROR, "'%s' has no body"),
  NO_BOUNDS("HR115", ERROR, "%s needs bounds, and nothing here gives them"),
  NULL_POINTER("HR116", ERROR, "this access value is null"),
  NO_FILE("HR117", ERROR, "cannot find the file '%s'"),
  END_OF_FILE("HR118", ERROR, "this reads past the end of the file"),
  METAVALUE("HR119", WARNING, "a signal never equals '%s', so this comparison is always false"),
  BAD_AGGREGATE("HR120", ERROR, "this aggregate %s"),
  BAD_IMAGE("HR121", ERROR, "'%s' is no value of this type"),
  BAD_ENCODING("HR122", WARNING, "the encoding '%s' is ignored: %s"),
  NO_VALUE("HR123", ERROR, "'%s' has no value here"),
  VARYING_BOUND("HR125", NOTE, "this loop has no static bound"),
  NO_CHOICE("HR124", ERROR, "this expression can have a value that no choice covers");

  private final String id;
  private final Severity severity;
  private final String template;

  RunProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
