package weft.lint.hardware;

import weft.base.Span;
import weft.netlist.Scope;

/**
 * A process in one instance of its unit.
 *
 * @param number tells apart the copies that a generate loop makes
 */
public record ProcessInstance(Scope scope, Span span, int number) {}
