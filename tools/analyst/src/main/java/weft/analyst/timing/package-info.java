/**
 * The paths and clocks of the mapped netlist, from the engine and constraints of the run itself.
 */
package weft.analyst.timing;
