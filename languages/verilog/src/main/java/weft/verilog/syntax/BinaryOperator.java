package weft.verilog.syntax;

import org.jspecify.annotations.Nullable;

/** The infix operators, with their precedence (IEEE 1800, 11.3.2) and sizing (11.6.1). */
public enum BinaryOperator {
  POWER(13, Sizing.LEFT),
  MULTIPLY(12, Sizing.BOTH),
  DIVIDE(12, Sizing.BOTH),
  REMAINDER(12, Sizing.BOTH),
  ADD(11, Sizing.BOTH),
  SUBTRACT(11, Sizing.BOTH),
  SHIFT_LEFT(10, Sizing.LEFT),
  SHIFT_RIGHT(10, Sizing.LEFT),
  SHIFT_RIGHT_ARITHMETIC(10, Sizing.LEFT),
  LESS(9, Sizing.COMPARISON),
  LESS_EQUAL(9, Sizing.COMPARISON),
  GREATER(9, Sizing.COMPARISON),
  GREATER_EQUAL(9, Sizing.COMPARISON),
  EQUAL(8, Sizing.COMPARISON),
  NOT_EQUAL(8, Sizing.COMPARISON),
  CASE_EQUAL(8, Sizing.COMPARISON),
  CASE_NOT_EQUAL(8, Sizing.COMPARISON),
  WILDCARD_EQUAL(8, Sizing.COMPARISON),
  WILDCARD_NOT_EQUAL(8, Sizing.COMPARISON),
  AND(7, Sizing.BOTH),
  XOR(6, Sizing.BOTH),
  XNOR(6, Sizing.BOTH),
  OR(5, Sizing.BOTH),
  LOGICAL_AND(4, Sizing.LOGICAL),
  LOGICAL_OR(3, Sizing.LOGICAL),
  IMPLIES(1, Sizing.LOGICAL),
  EQUIVALENT(1, Sizing.LOGICAL);

  /** Where {@code ?:} stands among the precedences. */
  public static final int CONDITIONAL_PRECEDENCE = 2;

  /** Which operands take their width and sign from the context. */
  public enum Sizing {
    BOTH,
    LEFT,
    /** The operands size each other, and the result is one bit. */
    COMPARISON,
    /** The operands size themselves, and the result is one bit. */
    LOGICAL
  }

  private final int precedence;
  private final Sizing sizing;

  BinaryOperator(int precedence, Sizing sizing) {
    this.precedence = precedence;
    this.sizing = sizing;
  }

  /** Higher binds tighter. */
  public int precedence() {
    return precedence;
  }

  public Sizing sizing() {
    return sizing;
  }

  /** The operator with this symbol, or null. */
  public static @Nullable BinaryOperator of(String symbol) {
    return switch (symbol) {
      case "**" -> POWER;
      case "*" -> MULTIPLY;
      case "/" -> DIVIDE;
      case "%" -> REMAINDER;
      case "+" -> ADD;
      case "-" -> SUBTRACT;
      case "<<", "<<<" -> SHIFT_LEFT;
      case ">>" -> SHIFT_RIGHT;
      case ">>>" -> SHIFT_RIGHT_ARITHMETIC;
      case "<" -> LESS;
      case "<=" -> LESS_EQUAL;
      case ">" -> GREATER;
      case ">=" -> GREATER_EQUAL;
      case "==" -> EQUAL;
      case "!=" -> NOT_EQUAL;
      case "===" -> CASE_EQUAL;
      case "!==" -> CASE_NOT_EQUAL;
      case "==?" -> WILDCARD_EQUAL;
      case "!=?" -> WILDCARD_NOT_EQUAL;
      case "&" -> AND;
      case "^" -> XOR;
      case "~^", "^~" -> XNOR;
      case "|" -> OR;
      case "&&" -> LOGICAL_AND;
      case "||" -> LOGICAL_OR;
      case "->" -> IMPLIES;
      case "<->" -> EQUIVALENT;
      default -> null;
    };
  }

  /** The operator of a compound assignment such as {@code +=}, or null. */
  public static @Nullable BinaryOperator ofAssignment(String symbol) {
    return switch (symbol) {
      case "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", "<<<=", ">>>=" ->
          of(symbol.substring(0, symbol.length() - 1));
      default -> null;
    };
  }
}
