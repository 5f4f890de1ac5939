package weft.vhdl.builtin;

import static weft.base.Severity.ERROR;
import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What the built-in packages find wrong or odd in their arguments. */
enum BuiltinProblem implements Problem {
  LENGTHS_DIFFER("HB101", ERROR, "the operands of \"%s\" have different lengths, %d and %d"),
  NEVER_MATCHES("HB102", WARNING, "std_match is always false for lengths of %d and %d"),
  DONT_CARE_COMPARED(
      "HB103", WARNING, "\"%s\" against '-' is always %s; std_match and \"?=\" let '-' match"),
  INTEGER_CUT(
      "HB104",
      WARNING,
      "std_logic_arith cuts %d to %d signed bits for this comparison, which changes it"),
  NO_REAL_RESULT("HB105", ERROR, "%s has no real result for these arguments"),
  END_OF_FILE("HB106", ERROR, "readline is past the end of the file"),
  NOT_OPEN("HB107", ERROR, "readline needs a file that is open for reading"),
  UNREADABLE("HB108", ERROR, "%s finds no value of the wanted type and size in \"%.80s\""),
  UNREADABLE_LOGIC(
      "HB109", WARNING, "%s finds no value of the wanted size in \"%.80s\", which leaves it 'U'");

  private final String id;
  private final Severity severity;
  private final String template;

  BuiltinProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
