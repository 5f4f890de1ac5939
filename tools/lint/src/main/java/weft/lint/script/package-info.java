/** Users' own rules about the netlist, written in Tcl. */
package weft.lint.script;
