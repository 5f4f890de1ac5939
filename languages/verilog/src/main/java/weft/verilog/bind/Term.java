package weft.verilog.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Signal;
import weft.verilog.syntax.BinaryOperator;
import weft.verilog.syntax.UnaryOperator;

/** An expression with its names resolved. Its type is the self-determined one (IEEE 1800, 11.6). */
public sealed interface Term {
  Span span();

  Type type();

  default int width() {
    return type().width();
  }

  /** How a constant was written, where that matters later. */
  enum Form {
    NUMBER,
    /** Its top bit fills any context: {@code '1}, and an unsized x or z. */
    FILL,
    TEXT
  }

  record Literal(Span span, Type type, Signal value, Form form) implements Term {}

  record Reference(Span span, Type type, Symbol.Variable variable) implements Term {}

  /**
   * A field, element or slice: the bits of the base from {@code offset + stride * index} up.
   *
   * @param index null if the position is just the offset
   */
  record Select(Span span, Type type, Term base, @Nullable Term index, long stride, long offset)
      implements Term {}

  record Unary(Span span, Type type, UnaryOperator operator, Term operand) implements Term {}

  record Binary(Span span, Type type, BinaryOperator operator, Term left, Term right)
      implements Term {}

  record Conditional(Span span, Type type, Term condition, Term ifTrue, Term ifFalse)
      implements Term {}

  /** Parts from left to right: a concatenation, or the members of an assignment pattern. */
  record Concatenation(Span span, Type type, List<Term> parts) implements Term {}

  record Replication(Span span, Type type, int count, Term operand) implements Term {}

  /** The operand with its slices in reverse order, or as it is if the slice width is 0. */
  record Stream(Span span, Type type, int sliceWidth, Term operand) implements Term {}

  /** The operand as an assignment to a variable of the type would leave it. */
  record Convert(Span span, Type type, Term operand) implements Term {}

  /** The operand's own bits, taken as another type of the same width. */
  record Reinterpret(Span span, Type type, Term operand) implements Term {}

  /** A value of a set or, with an upper end, an interval. A null end is open. */
  record Member(@Nullable Term low, @Nullable Term high, boolean isInterval) {}

  record Inside(Span span, Type type, Term value, List<Member> set) implements Term {}

  /** A blocking assignment, which gives the new value, or the old one for a postfix step. */
  record Assignment(
      Span span,
      Type type,
      Term target,
      @Nullable BinaryOperator operator,
      Term value,
      boolean givesOld)
      implements Term {}

  /** A call with one argument for each formal; null for an output that is left open. */
  record Call(Span span, Type type, Symbol.Routine routine, List<@Nullable Term> arguments)
      implements Term {}

  /** A system function or, with the object as the first argument, a built-in method. */
  record Builtin(Span span, Type type, String name, List<Term> arguments) implements Term {}

  /** Whether the value was written as a string. */
  default boolean isText() {
    return switch (this) {
      case Literal literal -> literal.form() == Form.TEXT || type().isString();
      case Conditional choice -> choice.ifTrue().isText() && choice.ifFalse().isText();
      case Concatenation joined -> joined.parts().stream().allMatch(Term::isText);
      case Convert converted -> converted.operand().isText() || type().isString();
      default -> type().isString();
    };
  }
}
