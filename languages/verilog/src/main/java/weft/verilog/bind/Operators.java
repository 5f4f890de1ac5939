package weft.verilog.bind;

import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.verilog.syntax.BinaryOperator;
import weft.verilog.syntax.DataType;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.UnaryOperator;

/** The operand rules and result types of the operators (IEEE 1800, 11.6.1 and 11.8.1). */
public final class Operators {
  private Operators() {}

  static Term unary(Binder binder, Expr.Unary unary) {
    UnaryOperator operator = unary.operator();
    Term operand = binder.bind(unary.operand());
    boolean takesReal =
        operator == UnaryOperator.PLUS
            || operator == UnaryOperator.MINUS
            || operator == UnaryOperator.NOT;
    operand = takesReal ? binder.numeric(operand) : binder.integral(operand);
    Type type = operator.keepsWidth() ? common(operand.type(), operand.type()) : Types.LOGIC;
    return new Term.Unary(unary.span(), type, operator, operand);
  }

  /** The type in which two numbers meet: the wider width, and signed only if both are. */
  public static Type common(Type a, Type b) {
    if (a.isReal() || b.isReal()) {
      return Type.Special.REAL;
    }
    return Types.vector(Math.max(a.width(), b.width()), a.isSigned() && b.isSigned());
  }

  static Term binary(Binder binder, Expr.Binary binary) {
    if (isTypeReference(binary.left()) && isTypeReference(binary.right())) {
      boolean isEqual = binder.typeOf(binary.left()).equals(binder.typeOf(binary.right()));
      boolean wantsEqual =
          binary.operator() == BinaryOperator.EQUAL
              || binary.operator() == BinaryOperator.CASE_EQUAL;
      return new Term.Literal(
          binary.span(), Types.LOGIC, Signal.of(Net.of(isEqual == wantsEqual)), Term.Form.NUMBER);
    }
    if (isPattern(binary.left())) {
      Term right = binder.bind(binary.right());
      return binary(
          binder,
          binary.span(),
          binary.operator(),
          binder.bind(binary.left(), right.type()),
          right);
    }
    Term left = binder.bind(binary.left());
    return binary(
        binder, binary.span(), binary.operator(), left, binder.bind(binary.right(), left.type()));
  }

  /** Whether an expression is {@code type(...)}. */
  public static boolean isTypeReference(Expr expression) {
    return expression instanceof Expr.TypeOperand(_, DataType.TypeOf _);
  }

  private static boolean isPattern(Expr expression) {
    return expression instanceof Expr.Pattern || expression instanceof Expr.KeyedPattern;
  }

  public static Term binary(
      Binder binder, Span span, BinaryOperator operator, Term left, Term right) {
    if (operator.sizing() == BinaryOperator.Sizing.COMPARISON) {
      return comparison(binder, span, operator, left, right);
    }
    boolean takesReal =
        switch (operator) {
          case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER -> true;
          default -> operator.sizing() == BinaryOperator.Sizing.LOGICAL;
        };
    Term a = takesReal ? binder.numeric(left) : binder.integral(left);
    return apply(span, operator, a, takesReal ? binder.numeric(right) : binder.integral(right));
  }

  /** An operator on operands that are known to suit it. */
  public static Term apply(Span span, BinaryOperator operator, Term a, Term b) {
    Type type =
        switch (operator.sizing()) {
          case BOTH -> common(a.type(), b.type());
          case LEFT -> common(a.type(), b.type().isReal() ? b.type() : a.type());
          case COMPARISON, LOGICAL -> Types.LOGIC;
        };
    return new Term.Binary(span, type, operator, a, b);
  }

  private static Term comparison(
      Binder binder, Span span, BinaryOperator operator, Term left, Term right) {
    if (left.type().isString() || right.type().isString()) {
      Type string = Type.Special.STRING;
      return new Term.Binary(
          span, Types.LOGIC, operator, binder.convert(left, string), binder.convert(right, string));
    }
    if (left.type().isUnpacked() && operator.precedence() == BinaryOperator.EQUAL.precedence()) {
      Type bits = Types.vector(left.width(), false);
      Term other = new Term.Reinterpret(span, bits, binder.convert(right, left.type()));
      return new Term.Binary(
          span, Types.LOGIC, operator, new Term.Reinterpret(span, bits, left), other);
    }
    return new Term.Binary(
        span, Types.LOGIC, operator, binder.numeric(left), binder.numeric(right));
  }

  static Term conditional(Binder binder, Expr.Conditional conditional, @Nullable Type expected) {
    Term condition = binder.numeric(binder.bind(conditional.condition()));
    Term ifTrue = binder.bind(conditional.ifTrue(), expected);
    Term ifFalse = binder.bind(conditional.ifFalse(), expected == null ? ifTrue.type() : expected);
    Type a = ifTrue.type();
    Type b = ifFalse.type();
    Span span = conditional.span();
    if (a.isUnpacked() || b.isUnpacked() || a.isString() || b.isString()) {
      Type type = a.isIntegral() ? b : a;
      return new Term.Conditional(
          span, type, condition, binder.convert(ifTrue, type), binder.convert(ifFalse, type));
    }
    boolean keepsType = (a instanceof Type.Enumeration || a instanceof Type.Struct) && a.equals(b);
    return new Term.Conditional(
        span,
        keepsType ? a : common(a, b),
        condition,
        binder.numeric(ifTrue),
        binder.numeric(ifFalse));
  }
}
