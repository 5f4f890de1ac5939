package weft.lint.net;

import java.util.function.Predicate;
import weft.elaborate.process.SourceMarks.Role;
import weft.lint.hardware.Control;
import weft.lint.hardware.Hardware;
import weft.lint.rule.Regex;
import weft.netlist.Net;

/** The rules about the names of clocks and resets. */
record NameRules(Hardware hardware, Reporter reporter) {
  void check() {
    check(NetRule.NAME_CLOCK, "a clock", control -> control.role() == Role.CLOCK);
    check(NetRule.NAME_RESET, "a reset", this::isResetSignal);
    check(
        NetRule.NAME_ACTIVE_LOW,
        "an active-low reset",
        control -> isResetSignal(control) && !control.isHigh());
  }

  private void check(NetRule rule, String what, Predicate<Control> applies) {
    if (!reporter.findings().isSelected(rule)) {
      return;
    }
    Regex exact = reporter.findings().pattern(rule, "PATTERN", false);
    Regex caseBlind = reporter.findings().pattern(rule, "PATTERN", true);
    for (Control control : hardware.controls()) {
      Regex pattern = Places.isVhdl(control.span()) ? caseBlind : exact;
      String name = Places.withoutIndex(control.name());
      if (!name.isEmpty()
          && applies.test(control)
          && !pattern.isFoundIn(name.substring(name.lastIndexOf('.') + 1))) {
        reporter.add(
            rule, control, "is " + what + ", but its name does not match \"" + pattern + "\"");
      }
    }
  }

  /** A comparison may clear a counter, but is no signal that could be given a name. */
  private boolean isResetSignal(Control control) {
    return control.role() == Role.ASYNCHRONOUS_RESET
        || (control.role() == Role.SYNCHRONOUS_RESET
            && (Net.isConstant(control.net())
                || !hardware.names().within(control.scope(), control.net()).isEmpty()));
  }
}
