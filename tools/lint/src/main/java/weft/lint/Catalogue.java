package weft.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import weft.lint.config.Waivers;
import weft.lint.net.NetlistChecker;
import weft.lint.rule.Checker;
import weft.lint.rule.RuleSpec;
import weft.lint.source.SourceChecker;

/** The rules that ship with Weft. */
public final class Catalogue {
  private static final List<String> RULESETS =
      List.of("coding", "synth", "clock", "reset", "cdc", "dft", "naming", "meta");

  private Catalogue() {}

  /** Every rule with its defaults, grouped by ruleset. */
  public static List<RuleSpec> rules() {
    return of(List.of(new SourceChecker(), new NetlistChecker()));
  }

  static List<RuleSpec> of(List<Checker> checkers) {
    List<RuleSpec> rules = new ArrayList<>();
    checkers.forEach(checker -> checker.rules().forEach(rule -> rules.add(rule.spec())));
    rules.add(Waivers.UNUSED);
    rules.sort(Comparator.comparingInt(rule -> RULESETS.indexOf(rule.ruleset())));
    return rules;
  }
}
