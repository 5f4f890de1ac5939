/** A flat netlist as pins and delays between them. It knows no clock or constraint. */
package weft.timing.graph;
