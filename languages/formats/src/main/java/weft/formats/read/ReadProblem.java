package weft.formats.read;

import weft.base.Problem;
import weft.base.Severity;

/** What can be wrong with a netlist file. */
enum ReadProblem implements Problem {
  MALFORMED("NR101", "this is not valid %s: %s"),
  EXPECTED("NR102", "expected %s"),
  UNDEFINED("NR103", "there is no %s '%s'"),
  TOO_LARGE("NR104", "a netlist may have at most %d %s"),
  REPEATED("NR105", "there is already %s '%s'");

  private final String id;
  private final String template;

  ReadProblem(String id, String template) {
    this.id = id;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, Severity.ERROR, template);
  }
}
