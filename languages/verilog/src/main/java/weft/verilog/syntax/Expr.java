package weft.verilog.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.base.Span;

/** An expression. Names are unresolved, so one that names a type is an expression too. */
public sealed interface Expr {
  Span span();

  /** An integer literal. */
  record Integral(Span span, Bits value, boolean signed, boolean sized) implements Expr {}

  /** One of {@code '0 '1 'x 'z}. */
  record Fill(Span span, Bits.Bit bit) implements Expr {}

  record Real(Span span, double value) implements Expr {}

  /** A string literal, with its escapes replaced. */
  record Text(Span span, String value) implements Expr {}

  record Name(Span span, String name) implements Expr {}

  /** {@code scope::name}, where the scope is a package or {@code $unit}. */
  record Scoped(Span span, Identifier scope, Identifier name) implements Expr {}

  /** {@code base.name}: a field, a method or a step down the hierarchy. */
  record Member(Span span, Expr base, Identifier name) implements Expr {}

  record Index(Span span, Expr base, Expr index) implements Expr {}

  /** How the two expressions of a part select give its bounds. */
  enum SliceKind {
    BOUNDS,
    UP,
    DOWN
  }

  record Slice(Span span, Expr base, SliceKind kind, Expr first, Expr second) implements Expr {}

  record Unary(Span span, UnaryOperator operator, Expr operand) implements Expr {}

  record Binary(Span span, BinaryOperator operator, Expr left, Expr right) implements Expr {}

  record Conditional(Span span, Expr condition, Expr ifTrue, Expr ifFalse) implements Expr {}

  record Concatenation(Span span, List<Expr> parts) implements Expr {}

  record Replication(Span span, Expr count, Expr operand) implements Expr {}

  /** {@code {<< size {parts}}} or, if it does not reverse, {@code {>> size {parts}}}. */
  record Stream(Span span, boolean reverses, @Nullable Expr sliceSize, List<Expr> parts)
      implements Expr {}

  /** An assignment pattern by position, repeated {@code count} times if there is a count. */
  record Pattern(Span span, @Nullable Expr count, List<Expr> items) implements Expr {}

  /** One entry of a {@link KeyedPattern}; a null key is {@code default}. */
  record Keyed(@Nullable Expr key, Expr value) {}

  record KeyedPattern(Span span, List<Keyed> items) implements Expr {}

  /** A cast to a type or a size. A typed assignment pattern is the cast of a pattern. */
  record Cast(Span span, Expr target, Expr operand) implements Expr {}

  record SignCast(Span span, boolean signed, Expr operand) implements Expr {}

  record Call(Span span, Expr callee, List<Argument> arguments) implements Expr {}

  record SystemCall(Span span, String name, List<Argument> arguments) implements Expr {}

  record Inside(Span span, Expr value, List<Expr> set) implements Expr {}

  /** {@code [low:high]} in a set. */
  record Interval(Span span, Expr low, Expr high) implements Expr {}

  /** {@code $}. */
  record Unbounded(Span span) implements Expr {}

  /** A blocking assignment; with an operator, a compound one. */
  record Assignment(Span span, @Nullable BinaryOperator operator, Expr target, Expr value)
      implements Expr {}

  /** {@code ++} or {@code --}, as an addition or subtraction of one. */
  record Step(Span span, BinaryOperator operator, boolean isPrefix, Expr target) implements Expr {}

  record TypeOperand(Span span, DataType type) implements Expr {}

  /** Valid in the language but never hardware, such as {@code new}. */
  record Unsupported(Span span, String construct) implements Expr {}
}
