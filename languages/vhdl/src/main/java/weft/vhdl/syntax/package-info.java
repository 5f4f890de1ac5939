/**
 * VHDL as written, before any name has a meaning. Only shorthand is gone: a conditional or selected
 * assignment is an {@code if} or a {@code case}, and a concurrent one is a process.
 */
package weft.vhdl.syntax;
