/**
 * Syntax to the typed tree: libraries, visibility, types and overloads. {@link
 * weft.vhdl.analysis.Analysis} is the way in.
 *
 * <p>An expression is read once, from the leaves up, into an {@code Operand} that knows each type
 * it could have and at what cost; its context then picks one. Predefined operators are in no scope:
 * they are derived from the types of the operands, and lose to an explicit one of the same profile.
 * An error abandons one declaration or statement, and a name whose declaration failed stays silent.
 */
package weft.vhdl.analysis;
