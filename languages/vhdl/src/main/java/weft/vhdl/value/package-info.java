/**
 * What a VHDL expression evaluates to during elaboration, whether it is static or made of nets, and
 * what a built-in subprogram is given to work with.
 */
package weft.vhdl.value;
