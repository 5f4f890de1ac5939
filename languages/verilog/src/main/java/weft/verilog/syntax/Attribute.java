package weft.verilog.syntax;

import org.jspecify.annotations.Nullable;

/** An attribute from {@code (* *)} or from a synthesis comment. A missing value means 1. */
public record Attribute(Identifier name, @Nullable Expr value) {}
