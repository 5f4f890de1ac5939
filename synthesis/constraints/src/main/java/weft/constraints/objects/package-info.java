/** The ports, cells, pins and nets of a flat netlist as constraints name them. It knows no Tcl. */
package weft.constraints.objects;
