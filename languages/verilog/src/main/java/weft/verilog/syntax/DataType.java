package weft.verilog.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** A data type as written. The dimensions here are the packed ones. */
public sealed interface DataType {
  Span span();

  /** Whether {@code signed} or {@code unsigned} was written. */
  enum Signing {
    DEFAULT,
    SIGNED,
    UNSIGNED
  }

  /** No keyword: at most a signing and dimensions. */
  record Implicit(Span span, Signing signing, List<Dimension> dimensions) implements DataType {
    public boolean isEmpty() {
      return signing == Signing.DEFAULT && dimensions.isEmpty();
    }
  }

  /** A type named by a keyword, such as {@code reg}, {@code int} or {@code real}. */
  record Builtin(Span span, String keyword, Signing signing, List<Dimension> dimensions)
      implements DataType {}

  /** A typedef or type parameter; for a port, also an interface or {@code interface.modport}. */
  record Named(Span span, Expr name, List<Dimension> dimensions) implements DataType {}

  /** A member of an enumeration; with a range, a numbered series of them. */
  record Enumerator(Identifier name, @Nullable Dimension range, @Nullable Expr value) {}

  record Enumeration(
      Span span, @Nullable DataType base, List<Enumerator> members, List<Dimension> dimensions)
      implements DataType {}

  /** A structure or a union. */
  record Aggregate(
      Span span,
      boolean isUnion,
      boolean isPacked,
      Signing signing,
      List<Item.Data> members,
      List<Dimension> dimensions)
      implements DataType {}

  /** {@code type(operand)}. */
  record TypeOf(Span span, Expr operand) implements DataType {}

  /** The type {@code interface} of a port that takes any interface. */
  record AnyInterface(Span span, @Nullable Identifier modport) implements DataType {}

  /** Valid in the language but never hardware, such as {@code event}. */
  record Unsupported(Span span, String construct) implements DataType {}
}
