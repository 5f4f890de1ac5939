package weft.vhdl.parse;

import java.util.Map;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.vhdl.syntax.ExprSyntax;

/** The condition of an {@code `if}: comparisons of tool names with strings (IEEE 1076-2019, 24). */
final class ToolCondition {
  private static final Map<String, String> VALUES =
      Map.of(
          "vhdl_version", "2008",
          "tool_type", "SYNTHESIS",
          "tool_vendor", "Weft",
          "tool_name", "Weft");

  private ToolCondition() {}

  /** Takes the text after the directive's name, with its {@code then}. */
  static boolean holds(String text, Span directive, Diagnostics diagnostics) {
    Diagnostics problems = new Diagnostics();
    SourceFile line = SourceFile.of(directive.file().name(), text.replace('`', '#'));
    Cursor cursor = Cursor.open(line, ReservedWords.VHDL_93, false, problems);
    try {
      boolean holds = evaluate(new ExpressionParser(cursor).expression());
      cursor.expect("then");
      if (!problems.hasErrors()) {
        return holds;
      }
    } catch (Abandoned | Cursor.UnitLost _) {
      // Reported below, at the directive and not in the copy of its text.
    }
    diagnostics.report(
        SyntaxProblem.BAD_DIRECTIVE,
        directive,
        "needs comparisons of names with strings, and 'then'");
    return false;
  }

  private static boolean evaluate(ExprSyntax condition) {
    if (!(condition instanceof ExprSyntax.Operator(_, var symbol, var operands))) {
      throw new Abandoned();
    }
    ExprSyntax left = operands.getFirst();
    ExprSyntax right = operands.getLast();
    return switch (symbol.key()) {
      case "not" -> !evaluate(left);
      case "and" -> operands.size() == 2 && evaluate(left) && evaluate(right);
      case "or" -> operands.size() == 2 && (evaluate(left) || evaluate(right));
      case "xor" -> operands.size() == 2 && evaluate(left) != evaluate(right);
      case "xnor" -> operands.size() == 2 && evaluate(left) == evaluate(right);
      case "=" -> compare(left, right) == 0;
      case "/=" -> compare(left, right) != 0;
      case "<" -> compare(left, right) < 0;
      case "<=" -> compare(left, right) <= 0;
      case ">" -> compare(left, right) > 0;
      case ">=" -> compare(left, right) >= 0;
      default -> throw new Abandoned();
    };
  }

  private static int compare(ExprSyntax left, ExprSyntax right) {
    if (left instanceof ExprSyntax.Name(var name)
        && right instanceof ExprSyntax.StringLiteral literal) {
      return VALUES.getOrDefault(name.key(), "").compareTo(literal.text());
    }
    throw new Abandoned();
  }
}
