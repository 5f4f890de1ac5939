/**
 * The front end for Verilog and SystemVerilog. {@link weft.verilog.VerilogFrontEnd} is its entry.
 *
 * <p>Text goes through {@code lex} and {@code parse} to the trees of {@code syntax}. Then {@code
 * module} elaborates them, with {@code bind} for names and types and {@code run} for values.
 */
package weft.verilog;
