/** Finds and merges gates with equal functions, by simulation and SAT. */
package weft.logic.sweep;
