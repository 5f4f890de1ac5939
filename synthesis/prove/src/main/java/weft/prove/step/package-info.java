/** Proves by induction that one netlist refines another, given guesses at which nets agree. */
package weft.prove.step;
