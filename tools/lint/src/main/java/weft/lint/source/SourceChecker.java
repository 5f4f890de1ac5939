package weft.lint.source;

import java.util.List;
import weft.lint.design.Subject;
import weft.lint.outline.Unit;
import weft.lint.rule.Checker;
import weft.lint.rule.Findings;
import weft.lint.rule.Rule;

/** The catalogue's rules about source text. */
public final class SourceChecker implements Checker {
  @Override
  public List<? extends Rule> rules() {
    return List.of(SourceRule.values());
  }

  @Override
  public void check(Subject subject, Findings findings) {
    Reporter reporter = new Reporter(subject, findings);
    FrontEndDefects defects = new FrontEndDefects(subject, reporter);
    defects.refuseShortArrays();
    if (!findings.isAnySelected(SourceRule.values())) {
      return;
    }
    BuiltLogic logic = new BuiltLogic(subject);
    ProcessRules processes = new ProcessRules(logic, reporter);
    for (Unit unit : subject.outlines().units()) {
      new DeclarationRules(unit, reporter).check();
      processes.check(unit);
    }
    subject.verilog().forEach(source -> new VerilogConstructs(reporter).items(source.items()));
    subject
        .vhdl()
        .forEach(source -> new VhdlConstructs(subject.outlines(), reporter).units(source.units()));
    new VerilogSurvey(subject, logic, reporter).check();
    new VhdlValueRules(subject, reporter).check();
    // These only add what the rules before them have not said.
    defects.check();
    new NamingRules(findings, reporter).check(subject.outlines().units());
  }
}
