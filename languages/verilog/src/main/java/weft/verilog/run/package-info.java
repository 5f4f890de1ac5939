/**
 * Runs terms and statements symbolically against a process state. On constants that yields
 * constants and on signals it builds logic, so both follow one set of width and sign rules.
 */
package weft.verilog.run;
