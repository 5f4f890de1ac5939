package weft.vhdl.tree;

import org.jspecify.annotations.Nullable;
import weft.base.Span;

/**
 * An actual for a generic or port, or for a part of one. What is open has no association.
 *
 * @param part a reference to the formal, or an element, slice or field of it; indices in it belong
 *     to the instantiating side
 * @param converted for {@code f(formal) => actual}, the call or conversion applied to {@code part}
 * @param actual of the type of {@code converted}, or else of {@code part}; for a formal of mode
 *     {@code inout} it may be a call or conversion around the name
 */
public record Association(
    Span span, DataObject formal, Expr part, @Nullable Expr converted, Expr actual) {
  public boolean isWhole() {
    return part instanceof Expr.Reference;
  }
}
