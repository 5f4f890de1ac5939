/**
 * The meaning of names, types and expressions. Syntax is bound in a {@link weft.verilog.bind.Scope}
 * to typed {@link weft.verilog.bind.Term}s. Declarations are resolved on first use, so their order
 * does not matter and what a design never reaches cannot fail it. Builds no logic.
 */
package weft.verilog.bind;
