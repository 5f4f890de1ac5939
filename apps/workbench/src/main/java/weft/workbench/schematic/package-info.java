/** The routes of the schematics, paths, clocks and state machines, and their export as files. */
package weft.workbench.schematic;
