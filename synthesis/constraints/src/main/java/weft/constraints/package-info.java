/**
 * Evaluates constraint files, in SDC and the legacy dialect, against a flat netlist. The result is
 * a resolved model and a netlist that is marked so that the objects it names survive synthesis.
 */
package weft.constraints;
