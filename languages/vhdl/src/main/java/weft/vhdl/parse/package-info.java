/** VHDL text to syntax trees: the lexer, and a recursive-descent parser that recovers. */
package weft.vhdl.parse;
