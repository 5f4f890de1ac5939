package weft.vhdl.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.DataObject;

/** Expressions, names, ranges and subtype indications (IEEE 1076, 8 and 9). */
final class ExpressionParser {
  /** A chain of operators or suffixes makes a tree as deep as it is long. */
  static final int MAX_CHAIN = 20_000;

  private static final int LOGICAL = 1;
  private static final int RELATIONAL = 2;
  private static final int SHIFT = 3;
  private static final int ADDING = 4;
  private static final int MULTIPLYING = 5;
  private static final int POWER = 6;

  private final Cursor cursor;

  /** The depth of the tree that the last rule returned, or more. */
  private int height;

  ExpressionParser(Cursor cursor) {
    this.cursor = cursor;
  }

  ExprSyntax expression() {
    return binary(LOGICAL);
  }

  /** The expression after a word, if that word comes next. */
  @Nullable ExprSyntax after(String word) {
    return cursor.accept(word) ? expression() : null;
  }

  private ExprSyntax binary(int lowest) {
    Token first = cursor.token();
    ExprSyntax left = unary();
    Token previous = null;
    while (precedence(cursor.token()) >= lowest) {
      int leftHeight = height;
      Token operator = cursor.next();
      checkMixing(previous, operator);
      previous = operator;
      ExprSyntax right = binary(precedence(operator) + 1);
      grow(leftHeight);
      Identifier symbol = cursor.asIdentifier(operator);
      left = new ExprSyntax.Operator(cursor.from(first), symbol, List.of(left, right));
    }
    return left;
  }

  private void grow(int otherHeight) {
    height = Math.max(height, otherHeight) + 1;
    if (height > MAX_CHAIN) {
      cursor.report(SyntaxProblem.TOO_LONG, cursor.span(), MAX_CHAIN);
      throw new Cursor.UnitLost();
    }
  }

  /** The logical operators have no order among themselves, and comparisons do not chain. */
  private void checkMixing(@Nullable Token previous, Token operator) {
    int level = precedence(operator);
    if (previous == null || precedence(previous) != level) {
      return;
    }
    boolean isAssociative =
        operator.is(previous.text()) && !operator.is("nand") && !operator.is("nor");
    if (level == RELATIONAL || level == POWER || (level == LOGICAL && !isAssociative)) {
      Span span = cursor.spanOf(operator);
      cursor.report(SyntaxProblem.NEEDS_PARENTHESES, span, operator.text(), previous.text());
    }
  }

  private static int precedence(Token token) {
    return switch (token.fixed()) {
      case "and", "or", "nand", "nor", "xor", "xnor" -> LOGICAL;
      case "=", "/=", "<", "<=", ">", ">=", "?=", "?/=", "?<", "?<=", "?>", "?>=" -> RELATIONAL;
      case "sll", "srl", "sla", "sra", "rol", "ror" -> SHIFT;
      case "+", "-", "&" -> ADDING;
      case "*", "/", "mod", "rem" -> MULTIPLYING;
      case "**" -> POWER;
      default -> 0;
    };
  }

  private ExprSyntax unary() {
    return switch (cursor.token().fixed()) {
      case "+", "-" -> prefixed(followsMultiplier() ? POWER : MULTIPLYING);
      case "not", "abs", "??", "and", "or", "nand", "nor", "xor", "xnor" -> prefixed(POWER + 1);
      default -> primary();
    };
  }

  /** A sign covers a whole term, except in {@code a / -b * c}, which tools accept. */
  private boolean followsMultiplier() {
    return precedence(cursor.previous()) >= MULTIPLYING;
  }

  private ExprSyntax prefixed(int operandLevel) {
    cursor.enter();
    Token operator = cursor.next();
    ExprSyntax operand = binary(operandLevel);
    grow(0);
    cursor.leave();
    return new ExprSyntax.Operator(
        cursor.from(operator), cursor.asIdentifier(operator), List.of(operand));
  }

  private ExprSyntax primary() {
    Token token = cursor.token();
    height = 0;
    return switch (token.kind()) {
      case IDENTIFIER -> name();
      case CHARACTER -> new ExprSyntax.Name(cursor.designator());
      case STRING ->
          cursor.peek(1).is("(") || cursor.peek(1).is("[")
              ? name()
              : new ExprSyntax.StringLiteral(cursor.spanOf(cursor.next()), token.text(), false);
      case NUMBER, BIT_STRING -> literal();
      case FIXED, END -> punctuated();
    };
  }

  private ExprSyntax punctuated() {
    Token first = cursor.token();
    if (cursor.at("(")) {
      return parenthesized();
    }
    if (cursor.at("<<")) {
      return name();
    }
    if (cursor.accept("null")) {
      return new ExprSyntax.Null(cursor.from(first));
    }
    if (cursor.accept("new")) {
      ExprSyntax operand = subtypeIndication();
      return new ExprSyntax.Allocator(cursor.from(first), operand);
    }
    throw cursor.expected("an expression");
  }

  private ExprSyntax literal() {
    Token token = cursor.next();
    Span span = cursor.spanOf(token);
    ExprSyntax number;
    try {
      if (token.kind() == Token.Kind.BIT_STRING) {
        return new ExprSyntax.StringLiteral(span, Literals.bitString(token.text()), true);
      }
      number = Literals.number(span, token.text());
    } catch (Literals.Malformed e) {
      if (e instanceof Literals.Overflow overflow
          && cursor.offer(SyntaxProblem.OVERFLOW, span, overflow.width)) {
        return new ExprSyntax.StringLiteral(span, "0".repeat(overflow.width), true);
      }
      cursor.report(SyntaxProblem.BAD_LITERAL, span, String.valueOf(e.getMessage()));
      throw new Abandoned();
    }
    if (!cursor.atIdentifier() || cursor.isAtLineStart()) {
      return number;
    }
    ExprSyntax unit = selectedName();
    return new ExprSyntax.PhysicalLiteral(cursor.from(token), number, unit);
  }

  /** An aggregate, or one expression in parentheses. */
  ExprSyntax parenthesized() {
    Token first = cursor.token();
    List<AssociationSyntax> elements = associations();
    if (elements.size() == 1 && elements.getFirst().isPositional()) {
      return elements.getFirst().value();
    }
    return new ExprSyntax.Aggregate(cursor.from(first), elements);
  }

  /** A list in parentheses: arguments, indices, a map or an aggregate. */
  List<AssociationSyntax> associations() {
    cursor.enter();
    cursor.expect("(");
    List<AssociationSyntax> associations = new ArrayList<>(2);
    int highest = 0;
    do {
      associations.add(association());
      highest = Math.max(highest, height);
    } while (cursor.accept(","));
    if (!cursor.accept(")")) {
      throw cursor.expected("',' or ')'");
    }
    grow(highest);
    cursor.leave();
    return associations;
  }

  private AssociationSyntax association() {
    Token first = cursor.token();
    List<ExprSyntax> choices = choices();
    if (choices.size() == 1 && !cursor.at("=>")) {
      return new AssociationSyntax(cursor.from(first), List.of(), choices.getFirst());
    }
    int choicesHeight = height;
    cursor.expect("=>");
    ExprSyntax value = actual();
    height = Math.max(height, choicesHeight);
    return new AssociationSyntax(cursor.from(first), choices, value);
  }

  List<ExprSyntax> choices() {
    List<ExprSyntax> choices = new ArrayList<>(1);
    int highest = 0;
    do {
      Span span = cursor.span();
      choices.add(cursor.accept("others") ? new ExprSyntax.Others(span) : actual());
      highest = Math.max(highest, height);
    } while (cursor.accept("|"));
    height = highest;
    return choices;
  }

  private ExprSyntax actual() {
    Span span = cursor.span();
    if (cursor.accept("open") || cursor.accept("<>")) {
      return new ExprSyntax.Open(span);
    }
    cursor.accept("inertial");
    return rangeOrExpression();
  }

  /** A discrete range, or an expression where one may stand instead. */
  ExprSyntax rangeOrExpression() {
    Token first = cursor.token();
    ExprSyntax left = bounds();
    return cursor.at("range") ? ranged(first, left) : left;
  }

  /** {@code a to b}, or an expression, such as a range attribute. */
  ExprSyntax bounds() {
    Token first = cursor.token();
    ExprSyntax left = expression();
    if (!cursor.at("to") && !cursor.at("downto")) {
      return left;
    }
    int leftHeight = height;
    boolean ascending = cursor.next().is("to");
    ExprSyntax right = expression();
    grow(leftHeight);
    return new ExprSyntax.Bounds(cursor.from(first), left, right, ascending);
  }

  private ExprSyntax ranged(Token first, ExprSyntax mark) {
    cursor.expect("range");
    int markHeight = height;
    Span span = cursor.span();
    ExprSyntax range = cursor.accept("<>") ? new ExprSyntax.Open(span) : bounds();
    grow(markHeight);
    return new ExprSyntax.Ranged(cursor.from(first), mark, range);
  }

  ExprSyntax subtypeIndication() {
    cursor.enter();
    Token first = cursor.token();
    ExprSyntax function = cursor.at("(") ? elementResolution() : null;
    ExprSyntax subtype = name();
    if (function == null && cursor.atIdentifier() && !cursor.peek(1).is(":")) {
      function = subtype;
      subtype = name();
    }
    if (cursor.at("range")) {
      subtype = ranged(first, subtype);
    }
    cursor.leave();
    return function == null
        ? subtype
        : new ExprSyntax.Resolved(cursor.from(first), function, subtype);
  }

  /** Returns the last function that is named: resolution has no effect on the circuit. */
  private ExprSyntax elementResolution() {
    cursor.enter();
    cursor.expect("(");
    ExprSyntax function;
    do {
      function = cursor.at("(") ? elementResolution() : selectedName();
    } while (cursor.accept(",") || cursor.at("(") || cursor.atIdentifier());
    cursor.expect(")");
    cursor.leave();
    return function;
  }

  /** Identifiers with dots between them. */
  ExprSyntax selectedName() {
    Token first = cursor.token();
    ExprSyntax name = new ExprSyntax.Name(cursor.identifier());
    height = 0;
    while (cursor.at(".")) {
      name = selection(first, name);
      grow(0);
    }
    return name;
  }

  private ExprSyntax selection(Token first, ExprSyntax prefix) {
    cursor.expect(".");
    Identifier suffix = cursor.at("all") ? cursor.asIdentifier(cursor.next()) : cursor.designator();
    return new ExprSyntax.Selected(cursor.from(first), prefix, suffix);
  }

  List<ExprSyntax> names() {
    List<ExprSyntax> names = new ArrayList<>();
    do {
      names.add(name());
    } while (cursor.accept(","));
    return names;
  }

  ExprSyntax name() {
    Token first = cursor.token();
    height = 0;
    ExprSyntax name = cursor.at("<<") ? external() : new ExprSyntax.Name(cursor.designator());
    while (true) {
      int prefixHeight = height;
      switch (cursor.token().fixed()) {
        case "." -> name = selection(first, name);
        case "(" -> {
          List<AssociationSyntax> arguments = associations();
          name = new ExprSyntax.Apply(cursor.from(first), name, arguments);
        }
        case "[" -> name = signature(first, name);
        case "'" -> name = ticked(first, name);
        default -> {
          return name;
        }
      }
      grow(prefixHeight);
    }
  }

  private ExprSyntax ticked(Token first, ExprSyntax prefix) {
    cursor.expect("'");
    if (cursor.at("(")) {
      ExprSyntax operand = parenthesized();
      return new ExprSyntax.Qualified(cursor.from(first), prefix, operand);
    }
    boolean isReserved = cursor.at("range") || cursor.at("subtype");
    Identifier attribute = isReserved ? cursor.asIdentifier(cursor.next()) : cursor.identifier();
    return new ExprSyntax.Attribute(cursor.from(first), prefix, attribute);
  }

  ExprSyntax signature(Token first, ExprSyntax name) {
    cursor.enter();
    cursor.expect("[");
    List<ExprSyntax> parameters = cursor.atIdentifier() ? names() : List.of();
    ExprSyntax result = cursor.accept("return") ? name() : null;
    cursor.expect("]");
    cursor.leave();
    return new ExprSyntax.Signature(cursor.from(first), name, parameters, result);
  }

  private ExprSyntax external() {
    cursor.enter();
    Token first = cursor.next();
    DataObject.Kind kind =
        switch (cursor.token().fixed()) {
          case "constant" -> DataObject.Kind.CONSTANT;
          case "signal" -> DataObject.Kind.SIGNAL;
          case "variable" -> DataObject.Kind.SHARED_VARIABLE;
          default -> throw cursor.expected("'constant', 'signal' or 'variable'");
        };
    cursor.next();
    ExprSyntax.PathStart start = ExprSyntax.PathStart.HERE;
    if (cursor.accept(".")) {
      start = ExprSyntax.PathStart.TOP;
    } else if (cursor.accept("@")) {
      start = ExprSyntax.PathStart.LIBRARY;
    }
    int levelsUp = 0;
    while (cursor.accept("^")) {
      cursor.expect(".");
      levelsUp++;
    }
    ExprSyntax path = name();
    cursor.expect(":");
    ExprSyntax subtype = subtypeIndication();
    cursor.expect(">>");
    cursor.leave();
    return new ExprSyntax.External(cursor.from(first), kind, start, levelsUp, path, subtype);
  }
}
