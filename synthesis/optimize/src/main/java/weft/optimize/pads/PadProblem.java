package weft.optimize.pads;

import static weft.base.Severity.ERROR;
import static weft.base.Severity.NOTE;
import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What the passes for pads and clock buffers report. */
enum PadProblem implements Problem {
  NO_SUCH_PULL("SY109", WARNING, "the pads of %s cannot pull port '%s' down"),
  FORCED_REGISTER("PD101", ERROR, "syn_useioff=force is not met for '%s': %s"),
  CONTROL_BUFFER("FX1035", NOTE, "control net '%s' with %d loads is put on a %s"),
  FORWARDED_CLOCK("FX126", NOTE, "port '%s' gets its clock through a double data rate register");

  private final String id;
  private final Severity severity;
  private final String template;

  PadProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
