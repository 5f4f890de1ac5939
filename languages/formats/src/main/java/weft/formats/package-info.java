/**
 * Writers of netlist files: structural Verilog, Yosys JSON, EDIF and BLIF.
 *
 * <p>Each takes the {@link weft.formats.NetlistNames} of a flat device netlist, which holds only
 * inputs, instances, kept wires and, on ports, tristate drivers. Writers stream and share no state,
 * so several may run at once. They open no file.
 */
package weft.formats;
