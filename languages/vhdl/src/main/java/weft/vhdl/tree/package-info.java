/**
 * Analysed VHDL: every name and overload is resolved and every expression has its base type.
 * Bounds, values and staticness are left to elaboration. A unit with an error is never handed out,
 * so the tree has no invalid nodes. Declarations, types and regions are compared by identity.
 *
 * <p><b>What analysis removes.</b> Conditional and selected assignments become {@code if} and
 * {@code case}; concurrent assignments, calls and assertions become processes. Aliases of anything
 * but objects, use clauses, groups, delays and PSL leave no trace. A literal or attribute of a
 * universal type takes the type of its context, and an implicit {@code ??} is an ordinary call.
 *
 * <p><b>Packages</b> do not appear. What a library's package declares is {@linkplain
 * weft.vhdl.tree.Home#isGlobal global}: it depends on no instance, is in no list of declarations
 * and can be elaborated when first used. What a package inside another unit declares, body
 * included, is spliced into the enclosing list. Subprograms and components are in no list: calls
 * and instances point at them, and a subprogram sees the innermost live copy of each declaration
 * around it.
 *
 * <p><b>Generic types, subprograms and packages</b> do not appear either. The text of a generic
 * package, subprogram, component or entity is analysed anew for each instantiation, with those
 * names bound to the actuals. In a package or subprogram, a generic constant becomes a constant and
 * a generic type a subtype declaration. An entity or component so {@linkplain
 * weft.vhdl.tree.Header#isSpecialised specialised} refers to declarations that are visible at its
 * instance, and is elaborated with the instance's environment around it.
 */
package weft.vhdl.tree;
