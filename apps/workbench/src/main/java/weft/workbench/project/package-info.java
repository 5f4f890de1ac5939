/** A project that is open for editing and running. */
package weft.workbench.project;
