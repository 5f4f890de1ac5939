/** Finds state machines in the word netlist, and gives them new codes. */
package weft.optimize.fsm;
