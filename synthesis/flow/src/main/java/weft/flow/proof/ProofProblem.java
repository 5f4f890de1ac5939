package weft.flow.proof;

import weft.base.Problem;
import weft.base.Severity;

/** What a proof has to tell. A netlist that fails is kept for study, so that is no error. */
public enum ProofProblem implements Problem {
  REFUTED("PV101", Severity.WARNING, "the netlist differs from its source: %s"),
  UNDECIDED(
      "PV102", Severity.WARNING, "the netlist is neither proved nor refuted; what is left: %s"),
  NO_TOP("PV110", Severity.ERROR, "'%s' has no module '%s' with contents"),
  MISSING_PORT("PV111", Severity.ERROR, "the netlist has no %s '%s' of %d bits, as the source has"),
  UNKNOWN_FORMAT(
      "PV112",
      Severity.ERROR,
      "'%s' is not named as a netlist: .v, .vm, .json, .edf, .edn or .edif"),
  BAD_HINTS("PV120", Severity.NOTE, "the hints in '%s' are not used: %s"),
  HINTED_CONSTRAINTS(
      "PV121",
      Severity.NOTE,
      "the hints say that synthesis read %s; a proof is quicker if -c names those too");

  private final String id;
  private final Severity severity;
  private final String template;

  ProofProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
