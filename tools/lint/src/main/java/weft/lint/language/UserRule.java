package weft.lint.language;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.lint.rule.Rule;
import weft.lint.rule.RuleSpec;

/**
 * A rule of a VRSL or VeRSL file.
 *
 * @param guards those that it stands in, outermost first
 * @param message null for a rule that never reports
 */
record UserRule(RuleSpec spec, List<Guard> guards, Demand demand, @Nullable Constant message)
    implements Rule {

  boolean needsHardware() {
    return demand.needsHardware()
        || guards.stream().anyMatch(guard -> guard.selector().needsHardware());
  }

  /** Narrows a rule to the nodes that a selector yields and that match one of its alternatives. */
  record Guard(Demand selector, Alternative chosen) {}
}
