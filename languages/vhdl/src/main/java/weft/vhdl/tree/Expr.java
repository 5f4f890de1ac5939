package weft.vhdl.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** An expression or a name. */
public sealed interface Expr {
  Span span();

  /** The base type. */
  Type type();

  /** An integer, or a physical value as a count of the primary unit. */
  record IntegerLiteral(Span span, Type type, long value) implements Expr {}

  /** A floating-point number. */
  record RealLiteral(Span span, Type type, double value) implements Expr {}

  /** An identifier or character of an enumeration. */
  record EnumerationLiteral(Span span, Type.EnumerationType type, int position) implements Expr {}

  /**
   * A string or bit string, as the positions of its characters in the element type, leftmost first.
   * In an aggregate of several dimensions it stands for a row, and has the aggregate's type.
   */
  record StringLiteral(Span span, Type.ArrayType type, int[] positions) implements Expr {}

  /** The access value {@code null}. */
  record Null(Span span, Type type) implements Expr {}

  /** A whole object. */
  record Reference(Span span, DataObject object) implements Expr {
    @Override
    public Type type() {
      return object.type();
    }
  }

  /** One element, with an index for each dimension. */
  record Index(Span span, Type type, Expr array, List<Expr> indices) implements Expr {}

  /** Part of a vector. */
  record Slice(Span span, Type type, Expr array, Range range) implements Expr {}

  /** The field at a position of a record. */
  record Field(Span span, Type type, Expr record, int field) implements Expr {}

  /** {@code pointer.all}, written or implied. */
  record Dereference(Span span, Type type, Expr pointer) implements Expr {}

  /**
   * A call of a function or operator.
   *
   * @param arguments one for each parameter in order, with defaults filled in
   * @param receiver the variable of a protected type whose method this is
   */
  record Call(
      Span span, Type type, Subprogram function, List<Expr> arguments, @Nullable Expr receiver)
      implements Expr {}

  /** {@code target(operand)}, between closely related types. */
  record Conversion(Span span, Subtype target, Expr operand) implements Expr {
    @Override
    public Type type() {
      return target.type();
    }
  }

  /** {@code subtype'(operand)}; also the value of a user's attribute. */
  record Qualified(Span span, Subtype subtype, Expr operand) implements Expr {
    @Override
    public Type type() {
      return subtype.type();
    }
  }

  /**
   * An array value, or a target made of names.
   *
   * @param dimension from 0; before the last, each value is an aggregate of the next dimension or a
   *     string literal
   */
  record ArrayAggregate(Span span, Type.ArrayType type, int dimension, List<Element> elements)
      implements Expr {}

  /**
   * One association of an array aggregate.
   *
   * @param choices empty if it is positional
   * @param isSlice whether the value is a vector of the aggregate's own type
   */
  record Element(List<Choice> choices, Expr value, boolean isSlice) {}

  /** A record value, or a target made of names, with one value for each field in order. */
  record RecordAggregate(Span span, Type.RecordType type, List<Expr> fields) implements Expr {}

  /** {@code new subtype} or {@code new subtype'(value)}. */
  record Allocator(Span span, Type type, Subtype subtype, @Nullable Expr value) implements Expr {}

  /** An attribute of an array or a scalar subtype that depends only on one of its ranges. */
  record RangeAttribute(Span span, Type type, RangeProperty property, Range range)
      implements Expr {}

  /** What a {@link RangeAttribute} asks. */
  enum RangeProperty {
    LEFT,
    RIGHT,
    LOW,
    HIGH,
    LENGTH,
    ASCENDING
  }

  /** An attribute of a scalar subtype that is a function. */
  record ScalarAttribute(
      Span span, Type type, ScalarFunction function, Subtype subtype, Expr argument)
      implements Expr {}

  /** What a {@link ScalarAttribute} computes. */
  enum ScalarFunction {
    POS,
    VAL,
    SUCC,
    PRED,
    LEFTOF,
    RIGHTOF,
    IMAGE,
    VALUE
  }

  /** An attribute of a signal, perhaps with a time. */
  record SignalAttribute(
      Span span, Type type, SignalProperty property, Expr signal, @Nullable Expr time)
      implements Expr {}

  /** What a {@link SignalAttribute} asks. */
  enum SignalProperty {
    EVENT,
    STABLE,
    LAST_VALUE,
    ACTIVE,
    QUIET,
    DELAYED,
    TRANSACTION,
    LAST_EVENT,
    LAST_ACTIVE,
    DRIVING,
    DRIVING_VALUE
  }

  /**
   * {@code << signal a.b(1).c : subtype >>}. A path into a package is an ordinary reference.
   *
   * @param isAbsolute whether the path starts with a dot, and so with the top's name
   * @param levelsUp how many {@code ^.} it starts with
   */
  record ExternalName(
      Span span,
      DataObject.Kind kind,
      boolean isAbsolute,
      int levelsUp,
      List<PathStep> path,
      Subtype subtype)
      implements Expr {
    @Override
    public Type type() {
      return subtype.type();
    }
  }

  /** One name of an {@link ExternalName}, with an index if it is a for generate. */
  record PathStep(String name, @Nullable Expr index) {}
}
