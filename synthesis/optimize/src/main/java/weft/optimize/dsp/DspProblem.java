package weft.optimize.dsp;

import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What the mapping to DSP blocks reports, besides what it shares with memories. */
enum DspProblem implements Problem {
  CLEANED_RESET(
      "DS101",
      WARNING,
      "the asynchronous reset of the registers in '%s' is made synchronous; the netlist differs"
          + " from the source until the next clock edge");

  private final String id;
  private final Severity severity;
  private final String template;

  DspProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
