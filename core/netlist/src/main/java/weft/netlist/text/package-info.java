/**
 * The netlist as text, for tests and for reading what a pass did.
 *
 * <pre>{@code
 * module counter {            ; the first module is the top
 *   input %clk:1
 *   input %step:4 signed
 *   output count [8:1] = %q
 *   %next:8 = add %q, {%step[3]*4 %step}, 0
 *   %q:8 = register posedge %clk, %next, enable 1, reset %next[7] to 8'0, init 0000xxxx
 *   name total = %next @ (keep = 1)
 * }
 * }</pre>
 *
 * <p>{@code %label:width} defines a cell's output, and may come after its uses. A signal is a label
 * with an optional {@code [bit]} or {@code [high:low]}, bits {@code 01xz}, {@code width'decimal},
 * or parts in braces, most significant first; {@code *n} repeats it. A cell's operands come in the
 * order of its record. {@code @ "name" in scope (attributes)} gives an origin, each part being
 * optional. Source spans are not kept.
 */
package weft.netlist.text;
