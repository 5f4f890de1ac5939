/** VRSL and VeRSL, the languages of users' rules about VHDL and Verilog. They share a grammar. */
package weft.lint.language;
