package weft.verilog.parse;

import static weft.base.Severity.ERROR;
import static weft.base.Severity.NOTE;
import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What the parser finds wrong. */
enum SyntaxProblem implements Problem {
  EXPECTED("VS101", ERROR, "expected %s, but found %s"),
  UNCLOSED("VS102", ERROR, "this '%s' has no '%s'"),
  TOO_DEEP("VS103", ERROR, "this is nested more than the limit of %d levels deep"),
  TOO_LONG("VS104", ERROR, "this expression chains more than the limit of %d operators"),
  BAD_NUMBER("VS105", ERROR, "this is not a valid number: %s"),
  NUMBER_TRUNCATED("VS106", WARNING, "this number does not fit its %d bits and loses its top"),
  NEEDS_SYSTEM_VERILOG("VS107", ERROR, "%s needs SystemVerilog"),
  READ_AS_SYSTEM_VERILOG(
      "VS108", WARNING, "this is not Verilog, so the file is read as SystemVerilog"),
  LABEL_MISMATCH("VS109", ERROR, "the label '%s' does not match '%s'"),
  MISPLACED("VS110", ERROR, "%s cannot stand %s"),
  STRAY_PRAGMA("VS111", WARNING, "this synthesis comment follows nothing that it could apply to"),
  DELAY("VS113", NOTE, "this delay is ignored"),
  SECOND_DEFAULT("VS112", ERROR, "a case has only one default");

  private final String id;
  private final Severity severity;
  private final String template;

  SyntaxProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
