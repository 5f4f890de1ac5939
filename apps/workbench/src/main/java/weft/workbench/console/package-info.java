/** The Tcl console, through which every edit and run of a project goes. */
package weft.workbench.console;
