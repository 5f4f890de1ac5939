package weft.verilog.module;

import java.util.List;
import weft.netlist.Range;
import weft.verilog.bind.Scope;
import weft.verilog.syntax.Expr;

/**
 * What an instance connects to a port.
 *
 * @param dimensions those of the array that the instance is in, outermost first
 * @param position of the instance in that array, counted from the right
 */
record Actual(Expr expression, Scope scope, List<Range> dimensions, int position) {}
