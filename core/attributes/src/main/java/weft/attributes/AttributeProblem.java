package weft.attributes;

import static weft.base.Severity.NOTE;
import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What can be wrong with an attribute. */
public enum AttributeProblem implements Problem {
  UNKNOWN_NAME("FL121", WARNING, "the attribute %s is unknown and has no effect"),
  BAD_VALUE("AT101", WARNING, "%s cannot be \"%s\", as %s; it is ignored"),
  WRONG_OBJECT("AT102", WARNING, "%s is ignored on '%s', as it belongs on %s"),
  NEAR_MISS("AT103", WARNING, "the attribute %s is unknown, and is only written to the netlist"),
  NO_EFFECT("AT104", NOTE, "the attribute %s is accepted, but does not change the netlist"),
  OTHER_FAMILY("AT105", NOTE, "the attribute %s is for another family, and has no effect on %s"),
  UNMET("AT106", WARNING, "%s is not met for '%s': %s"),
  UNMATCHED("AT107", WARNING, "%s is ignored, as the design has no '%s'"),
  NO_SUCH_END(
      "AT108", Severity.ERROR, "syn_connect_hrefs names '%s', which is no net of the design"),
  ENDS_DIFFER(
      "AT109", Severity.ERROR, "syn_connect_hrefs joins a writer of %d bits to a reader of %d");

  private final String id;
  private final Severity severity;
  private final String template;

  AttributeProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
