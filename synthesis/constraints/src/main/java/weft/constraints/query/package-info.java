/** The Tcl commands that find objects and work on collections of them. They change nothing. */
package weft.constraints.query;
