package weft.verilog.syntax;

import org.jspecify.annotations.Nullable;

/** The prefix operators that have no side effect. */
public enum UnaryOperator {
  PLUS,
  MINUS,
  INVERT,
  NOT,
  AND,
  NAND,
  OR,
  NOR,
  XOR,
  XNOR;

  /** The operator with this symbol, or null. */
  public static @Nullable UnaryOperator of(String symbol) {
    return switch (symbol) {
      case "+" -> PLUS;
      case "-" -> MINUS;
      case "~" -> INVERT;
      case "!" -> NOT;
      case "&" -> AND;
      case "~&" -> NAND;
      case "|" -> OR;
      case "~|" -> NOR;
      case "^" -> XOR;
      case "~^", "^~" -> XNOR;
      default -> null;
    };
  }

  /** Whether the result has the operand's width, rather than one bit. */
  public boolean keepsWidth() {
    return this == PLUS || this == MINUS || this == INVERT;
  }
}
