package weft.tcl;

import weft.base.Problem;
import weft.base.Severity;

/** Errors in scripts and in the words given to a command. */
public enum TclProblem implements Problem {
  NO_LIBRARY("TL101", "scripts need the Tcl library, version 8.6 or 9.0: %s"),
  SCRIPT_ERROR("TL102", "%s"),
  UNKNOWN_COMMAND("TL103", "unknown command '%s'"),
  UNKNOWN_OPTION("TL104", "%s has no option '%s'"),
  AMBIGUOUS_OPTION("TL105", "option '%s' of %s could be %s"),
  MISSING_VALUE("TL106", "option %s of %s needs a value"),
  BAD_VALUE("TL107", "%s must be %s, not '%s'"),
  MISSING_ARGUMENT("TL108", "%s needs %s"),
  EXTRA_WORD("TL109", "%s does not expect '%s'"),
  TOO_DEEP("TL110", "brackets are nested deeper than the limit of %d"),
  INTERRUPTED("TL111", "interrupted");

  private final String id;
  private final String template;

  TclProblem(String id, String template) {
    this.id = id;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, Severity.ERROR, template);
  }
}
