package weft.lint.source;

import java.util.List;
import weft.lint.design.Subject;
import weft.lint.rule.Checker;
import weft.lint.rule.Findings;
import weft.lint.rule.Rule;

/** The catalogue's rules about source text. */
public final class SourceChecker implements Checker {
  @Override
  public List<? extends Rule> rules() {
    return List.of();
  }

  @Override
  public void check(Subject subject, Findings findings) {}
}
