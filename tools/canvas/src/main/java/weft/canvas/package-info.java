/**
 * Lays out diagrams and draws them as SVG. It knows symbols, pins and wires but no netlist, so any
 * tool can describe a {@link weft.canvas.Diagram} and get the drawing that the workbench shows.
 */
package weft.canvas;
