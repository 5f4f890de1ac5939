/**
 * The syntax trees of Verilog and SystemVerilog: immutable records with no behaviour to speak of.
 */
package weft.verilog.syntax;
