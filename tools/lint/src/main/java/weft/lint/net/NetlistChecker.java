package weft.lint.net;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.lint.design.Subject;
import weft.lint.rule.Checker;
import weft.lint.rule.Findings;
import weft.lint.rule.LintProblem;
import weft.lint.rule.Rule;
import weft.tcl.Console;

/** The catalogue's rules about the netlist, and what the configuration declares for them. */
public final class NetlistChecker implements Checker {
  @Override
  public List<? extends Rule> rules() {
    return List.of();
  }

  @Override
  public void check(Subject subject, Findings findings) {}

  /** The rules of a Tcl file, which join a policy; null after reporting why there are none. */
  public @Nullable Checker readTclRules(
      SourceFile file, String policy, Console console, Diagnostics errors) {
    errors.report(LintProblem.RULE_FILE_KIND, null, file.name());
    return null;
  }
}
