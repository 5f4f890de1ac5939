package weft.verilog.syntax;

import org.jspecify.annotations.Nullable;
import weft.base.Span;

/**
 * An argument of a call, a parameter override or a port connection.
 *
 * @param name null if it goes by position
 * @param value null if it is left empty
 */
public record Argument(Span span, @Nullable Identifier name, @Nullable Expr value) {}
