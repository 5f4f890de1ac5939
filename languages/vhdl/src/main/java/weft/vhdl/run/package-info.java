/**
 * Runs the declarations, expressions and sequential statements of analysed VHDL. The same code
 * computes constants and builds logic: what is static stays a plain value, and makes no cell.
 */
package weft.vhdl.run;
