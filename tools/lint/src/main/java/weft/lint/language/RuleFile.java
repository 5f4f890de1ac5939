package weft.lint.language;

import java.util.List;
import java.util.Set;
import weft.base.SourceFile;
import weft.lint.design.Subject;
import weft.lint.node.Hdl;
import weft.lint.node.SourceModel;
import weft.lint.node.SourceModels;
import weft.lint.rule.Checker;
import weft.lint.rule.Findings;
import weft.lint.rule.Refusal;
import weft.lint.rule.Rule;
import weft.lint.rule.Selection;

/** The rules of one VRSL or VeRSL file. */
public final class RuleFile implements Checker {
  private final Hdl language;
  private final List<UserRule> rules;
  private final SourceModels models;

  /**
   * Compiles a file, and throws a {@link Refusal} at its first error.
   *
   * @param reservedIds those that no label may be
   * @param models shared by the files of a run
   */
  public RuleFile(
      SourceFile file, Hdl language, String policy, Set<String> reservedIds, SourceModels models) {
    this.language = language;
    this.rules = RuleParser.parse(file, language, policy, reservedIds);
    this.models = models;
  }

  @Override
  public List<? extends Rule> rules() {
    return rules;
  }

  @Override
  public boolean needsHardware(Selection selection) {
    return rules.stream().anyMatch(rule -> selection.isEnabled(rule.id()) && rule.needsHardware());
  }

  @Override
  public void check(Subject subject, Findings findings) {
    for (UserRule rule : rules) {
      Constant message = rule.message();
      SourceModel model =
          message != null && findings.isSelected(rule) ? models.of(subject, language) : null;
      if (message == null || model == null) {
        continue;
      }
      try {
        new Evaluator(rule, model, findings).run(message);
      } catch (Refusal refusal) {
        findings.errors().report(refusal.diagnostic());
      }
    }
  }
}
