/** The rules about the netlist: the catalogue's, and users' own in Tcl. */
package weft.lint.net;
