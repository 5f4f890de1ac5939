package weft.lint.language;

import static weft.base.Severity.ERROR;

import weft.base.Problem;
import weft.base.Severity;
import weft.base.Span;
import weft.base.Spelling;
import weft.lint.rule.Refusal;

/** What is wrong with a VRSL or VeRSL file. */
enum RuleProblem implements Problem {
  BAD_CHARACTER("LR101", ERROR, "'%s' has no meaning in a rule file"),
  OPEN_STRING("LR102", ERROR, "this string has no closing quote"),
  EXPECTED("LR103", ERROR, "expected %s, found %s"),
  UNKNOWN("LR104", ERROR, "there is no %s '%s'"),
  NOT_AN_ATTRIBUTE("LR105", ERROR, "%s has no attribute '%s'"),
  NEEDS_CONTEXT("LR106", ERROR, "'%s' needs a context, as in '%s in KIND'"),
  IMPOSSIBLE("LR107", ERROR, "'%s' can never be %s"),
  WRONG_COMMAND("LR108", ERROR, "'%s' does not apply to '%s'"),
  NO_SELECTOR("LR109", ERROR, "no 'limit' without a message lists '%s' earlier in this block"),
  DUPLICATE("LR110", ERROR, "'%s' is defined twice"),
  TOO_LARGE("LR111", ERROR, "%s is beyond the limit of %d"),
  RESERVED_ID("LR112", ERROR, "'%s' is the id of a built-in rule"),
  NO_PATTERNS("LR113", ERROR, "'%s' is no identifier template that limits limit_id to patterns");

  private final String id;
  private final Severity severity;
  private final String template;

  RuleProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }

  /** The caller throws the result. */
  Refusal refuse(Span span, Object... arguments) {
    return new Refusal(at(span, arguments));
  }

  /** An error at a word, with the nearest of the words that could stand there. */
  Refusal refuse(Token word, Iterable<String> choices, Object... arguments) {
    return new Refusal(
        at(word.span(), arguments).withHelp(Spelling.suggestion(word.text(), choices)));
  }
}
