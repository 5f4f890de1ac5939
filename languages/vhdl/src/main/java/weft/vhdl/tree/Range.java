package weft.vhdl.tree;

import weft.base.Span;

/** A range or discrete range. Dimensions count from 0. */
public sealed interface Range {
  Span span();

  /** The type of the bounds. */
  Type type();

  /** {@code left to right} or {@code left downto right}. */
  record Bounds(Span span, Type type, Expr left, Expr right, boolean ascending) implements Range {}

  /** An index range of an array value, of which only the bounds are read. */
  record OfArray(Span span, Type type, Expr array, int dimension, boolean reversed)
      implements Range {}

  /** The range of a scalar subtype, or an index range of an array subtype. */
  record OfSubtype(Span span, Type type, Subtype subtype, int dimension, boolean reversed)
      implements Range {}
}
