/**
 * Readers of Yosys's JSON and of EDIF. They restate a netlist as structural Verilog, so that one
 * front end binds the hierarchy, the primitives and the two-way wires of every format.
 */
package weft.formats.read;
