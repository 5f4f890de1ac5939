/** Searches for inputs on which a netlist differs from its source, from power-up on. */
package weft.prove.refute;
