package weft.lint.net;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.lint.clocks.Clocking;
import weft.lint.clocks.Declarations;
import weft.lint.clocks.SdcClocks;
import weft.lint.design.Subject;
import weft.lint.design.Top;
import weft.lint.hardware.Hardware;
import weft.lint.rule.Checker;
import weft.lint.rule.Findings;
import weft.lint.rule.Rule;
import weft.lint.script.TclRules;
import weft.tcl.Console;
import weft.tcl.Interpreter;
import weft.tcl.TclError;

/** The catalogue's rules about the netlist, and what the configuration declares for them. */
public final class NetlistChecker implements Checker {
  private final Declarations declarations = new Declarations();
  private final Map<Top, Clocking> analyses = new HashMap<>();

  @Override
  public List<? extends Rule> rules() {
    return List.of(NetRule.values());
  }

  @Override
  public void defineIn(Interpreter config) {
    declarations.defineIn(config);
  }

  @Override
  public void check(Subject subject, Findings findings) {
    if (!findings.isAnySelected(NetRule.values())) {
      return;
    }
    for (Top top : subject.tops()) {
      Clocking clocking = clockingOf(top, subject, findings.errors());
      Reporter reporter = new Reporter(top, findings);
      new DriverRules(clocking.hardware(), reporter).check();
      new StructureRules(clocking, reporter).check();
      new StateMachineRules(clocking, reporter).check();
      new ClockRules(clocking, reporter).check();
      new ResetRules(clocking, reporter).check();
      new NameRules(clocking.hardware(), reporter).check();
      reporter.when(() -> new TestRules(clocking, reporter).check(), NetRule.of("dft"));
      reporter.when(() -> new CrossingRules(clocking, reporter).check(), NetRule.of("cdc"));
    }
    declarations.reportUnmatched(findings.errors());
  }

  private Clocking clockingOf(Top top, Subject subject, Diagnostics messages) {
    return analyses.computeIfAbsent(
        top,
        _ -> {
          Hardware hardware = top.hardware(subject.target(), messages);
          return new Clocking(
              hardware,
              declarations,
              () ->
                  SdcClocks.read(
                      declarations, top.design(), hardware, subject.console(), messages));
        });
  }

  /** The rules of a Tcl file, which join a policy; null after reporting why there are none. */
  public @Nullable Checker readTclRules(
      SourceFile file, String policy, Console console, Diagnostics errors) {
    try {
      return TclRules.read(file, policy, console, this::clockingOf);
    } catch (TclError error) {
      errors.report(error.diagnostic());
      return null;
    }
  }
}
