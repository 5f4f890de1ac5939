/**
 * A four-state simulator of the netlist, and random checks that stand on it. It is the reference
 * for what cells mean, so it shares no code with folding, and it favours plainness over speed.
 */
package weft.netlist.sim;
