/**
 * The subprograms of the built-in packages that have no VHDL body. Each works alike on static
 * values, where it keeps the nine values of {@code std_ulogic} apart, and on nets. It sees values
 * only, and knows nothing of trees or processes.
 */
package weft.vhdl.builtin;
