package weft.lint.rule;

import java.util.List;
import weft.base.Diagnostic;
import weft.lint.design.Subject;
import weft.tcl.Interpreter;

/** Some rules that are checked together. An instance serves one run. */
public interface Checker {
  List<? extends Rule> rules();

  /** Adds its own commands to the configuration's Tcl. */
  default void defineIn(Interpreter config) {}

  /**
   * Whether a front end's error is a defect that one of the rules reports, selected or not. Such an
   * error does not count as a failure to check.
   */
  default boolean covers(Diagnostic error) {
    return false;
  }

  /** Whether a selected rule would miss something if a top could not be made into hardware. */
  default boolean needsHardware(Selection selection) {
    return rules().stream().anyMatch(rule -> selection.isEnabled(rule.id()));
  }

  /** Reports what the rules find. Work for rules that are not selected may be skipped. */
  void check(Subject subject, Findings findings);
}
