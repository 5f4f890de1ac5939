/**
 * The system's Tcl library, and the one way to add commands to it. {@link weft.tcl.Interpreter}
 * runs scripts and {@link weft.tcl.Command} declares a command. Knows nothing of designs.
 */
package weft.tcl;
