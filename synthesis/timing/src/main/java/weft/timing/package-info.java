/**
 * Resolved timing constraints and the one analysis that the optimiser, the mapper and the reports
 * share. It reads any flat netlist and changes none. Times are in picoseconds.
 */
package weft.timing;
