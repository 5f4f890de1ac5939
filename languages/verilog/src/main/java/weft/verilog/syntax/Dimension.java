package weft.verilog.syntax;

import weft.base.Span;

/** One bracket of a declaration. */
public sealed interface Dimension {
  Span span();

  record Bounds(Span span, Expr left, Expr right) implements Dimension {}

  /** {@code [n]}. If the expression names a type, the array is associative. */
  record Size(Span span, Expr size) implements Dimension {}

  /** {@code []}, which a parameter sizes from its value. */
  record Open(Span span) implements Dimension {}

  /** A queue or an associative array. */
  record Dynamic(Span span, String construct) implements Dimension {}
}
