package weft.vhdl.value;

import org.jspecify.annotations.Nullable;

/** The body of a built-in subprogram. It is looked up once for each declaration. */
@FunctionalInterface
public interface Operation {
  /** Runs it, giving the result of a function, or null for a procedure. */
  @Nullable Datum apply(Call call);
}
