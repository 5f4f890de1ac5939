/**
 * Bit-level logic that knows no HDL: the and-inverter graph, questions about it, and its synthesis
 * into look-up tables. Other modules start here; the engines are in the packages below.
 */
package weft.logic;
