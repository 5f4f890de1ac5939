package weft.lint.hardware;

import weft.base.Span;
import weft.elaborate.process.SourceMarks.Role;
import weft.netlist.Scope;

/**
 * A clock or a reset, as one process in one instance uses it.
 *
 * @param name the signal's name within its unit
 * @param span a clock's edge expression, or the condition that tests a reset
 * @param net the signal in the flat netlist
 * @param isHigh whether it acts at the rising edge or the high level
 * @param isContradicted whether it is tested for the level that its listed edge leaves
 */
public record Control(
    Role role,
    String name,
    Span span,
    ProcessInstance process,
    int net,
    boolean isHigh,
    boolean isContradicted) {

  public Scope scope() {
    return process.scope();
  }
}
