/**
 * Synplify-style projects: the Tcl commands that build them, the finding of their files on this
 * machine, and saving. A run is handed to {@code weft.flow}. {@link weft.project.Batch} and {@link
 * weft.project.Shell} are the ways in.
 */
package weft.project;
