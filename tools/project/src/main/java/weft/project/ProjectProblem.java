package weft.project;

import static weft.base.Severity.ERROR;
import static weft.base.Severity.NOTE;
import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** Messages about projects and their files. */
enum ProjectProblem implements Problem {
  CASE_DIFFERS("PJ101", NOTE, "'%s' is found as '%s', which differs in letter case"),
  RELOCATED("PJ102", WARNING, "paths under '%s' are taken from '%s'"),
  VENDOR_FILE("PJ103", NOTE, "using built-in primitives in place of %s"),
  MISSING_FILE("PJ104", ERROR, "cannot find the %s file '%s'"),
  MISSING_FOLDER("PJ105", WARNING, "cannot find the %s folder '%s'"),
  BAD_NAME("PJ106", ERROR, "'%s' cannot be the name of %s"),
  TYPE_AGAINST_ENDING(
      "PJ107", ERROR, "reading '%s' as %s, against its ending, is not supported yet"),
  NO_SUCH("PJ130", ERROR, "there is no %s named '%s'"),
  NOT_LISTED("PJ131", WARNING, "no %s of the project matches '%s'"),
  NAME_TAKEN("PJ132", ERROR, "an implementation named '%s' exists already"),
  BAD_ASSIGNMENT("PJ133", ERROR, "'%s' is not of the form %s"),
  UNSUPPORTED("PJ134", ERROR, "the command %s is not supported"),
  NOT_SAVED("PJ135", WARNING, "the project is not saved, as that would replace %s '%s'"),
  RUN_FAILED("PJ136", ERROR, "the run of %s failed"),
  LOADS_ITSELF("PJ137", ERROR, "the project '%s' loads itself"),
  CANNOT_PATCH("PJ138", ERROR, "found no edit of '%s' that gives these settings; edit it as text");

  private final String id;
  private final Severity severity;
  private final String template;

  ProjectProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
