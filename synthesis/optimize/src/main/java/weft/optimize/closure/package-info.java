/**
 * Timing closure: changes that cost area, made only where the mapped netlist is late and kept only
 * if it gets faster.
 */
package weft.optimize.closure;
