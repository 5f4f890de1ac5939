package weft.vhdl.analysis;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Type;

/**
 * One way to read an expression.
 *
 * @param type null for a call of a procedure
 * @param cost of the readings that fit a context, the cheapest is meant
 * @param callee the subprogram that it calls, if any
 * @param isDirect whether the callee is declared around the call, and so hides others
 */
record Reading<T>(
    @Nullable Type type,
    int cost,
    Supplier<T> builder,
    @Nullable Subprogram callee,
    boolean isDirect) {

  /** Of calling a built-in package's subprogram, so that the user's own wins. */
  static final int BUILT_IN = 1;

  /** Of a predefined operation, so that an explicit one wins (IEEE 1076, 12.3). */
  static final int PREDEFINED = 2;

  /** Of converting a universal value, which is only done if need be (IEEE 1076, 9.3.6). */
  static final int CONVERSION = 16;

  /** Of what the standard forbids but tools accept, so that it never displaces a legal reading. */
  static final int LENIENCE = 1 << 12;

  static final int IMPOSSIBLE = Integer.MAX_VALUE;

  Reading(Type type, int cost, Supplier<T> builder) {
    this(type, cost, builder, null, false);
  }

  static int sum(int first, int second) {
    return first == IMPOSSIBLE || second == IMPOSSIBLE
        ? IMPOSSIBLE
        : (int) Math.min((long) first + second, IMPOSSIBLE - 1);
  }

  String describe() {
    if (callee != null) {
      return Wording.of(callee);
    }
    return type == null ? "a call" : "a value of type " + Wording.inFull(type);
  }
}
