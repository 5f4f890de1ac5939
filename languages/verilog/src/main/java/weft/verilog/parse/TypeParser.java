package weft.verilog.parse;

import java.util.ArrayList;
import java.util.List;
import weft.verilog.lex.Token;
import weft.verilog.lex.Token.Kind;
import weft.verilog.syntax.Argument;
import weft.verilog.syntax.DataType;
import weft.verilog.syntax.DataType.Signing;
import weft.verilog.syntax.Dimension;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;

/** Data types and dimensions. */
final class TypeParser {
  private final Parser parser;
  private final TokenCursor tokens;

  TypeParser(Parser parser, TokenCursor tokens) {
    this.parser = parser;
    this.tokens = tokens;
  }

  boolean atTypeKeyword() {
    return switch (tokens.key()) {
      case "reg",
          "logic",
          "bit",
          "byte",
          "shortint",
          "int",
          "longint",
          "integer",
          "time",
          "real",
          "shortreal",
          "realtime",
          "string",
          "void",
          "chandle",
          "event",
          "enum",
          "struct",
          "union",
          "virtual" ->
          true;
      case "type" -> tokens.peek(1).is("(");
      default -> false;
    };
  }

  /** The distance to the name declared after a user's type that starts here, or -1. */
  int nameAfterNamedType() {
    boolean startsName = tokens.at(Kind.IDENTIFIER) || tokens.peek().text().equals("$unit");
    if (!startsName || !tokens.isSystemVerilog()) {
      return -1;
    }
    int ahead = 1;
    while (true) {
      if (tokens.peek(ahead).is("::") || tokens.peek(ahead).is(".")) {
        ahead += 2;
      } else if (tokens.peek(ahead).is("#") && tokens.peek(ahead + 1).is("(")) {
        ahead = tokens.afterBrackets(ahead + 1);
      } else {
        break;
      }
    }
    ahead = tokens.afterDimensions(ahead);
    return tokens.peek(ahead).kind() == Kind.IDENTIFIER ? ahead : -1;
  }

  /** Whether a type that is more than a signing and dimensions starts here, before a name. */
  boolean atExplicitType() {
    return atTypeKeyword() || nameAfterNamedType() >= 0;
  }

  /** The type before a declared name, of which every part may be absent. */
  DataType typeOrImplicit() {
    if (atExplicitType()) {
      return dataType();
    }
    Token first = tokens.peek();
    Signing signing = signing();
    List<Dimension> dimensions = dimensions();
    return new DataType.Implicit(tokens.spanFrom(first), signing, dimensions);
  }

  DataType dataType() {
    tokens.enter();
    Token first = tokens.peek();
    DataType type =
        switch (first.key()) {
          case "enum" -> enumeration();
          case "struct", "union" -> aggregate();
          case "virtual" -> virtualInterface();
          case "event" -> new DataType.Unsupported(tokens.next().span(), "a named event");
          case "chandle" -> new DataType.Unsupported(tokens.next().span(), "a chandle");
          case "type" -> {
            tokens.next();
            Expr operand = parser.expressions.parenthesized();
            yield new DataType.TypeOf(tokens.spanFrom(first), operand);
          }
          default -> atTypeKeyword() ? builtin() : named();
        };
    tokens.leave();
    return type;
  }

  private DataType builtin() {
    Token first = tokens.next();
    Signing signing = signing();
    List<Dimension> dimensions = dimensions();
    return new DataType.Builtin(tokens.spanFrom(first), first.text(), signing, dimensions);
  }

  private DataType named() {
    Token first = tokens.peek();
    if (!tokens.at(Kind.IDENTIFIER) && !first.text().equals("$unit")) {
      throw tokens.expected("a type");
    }
    Expr name = new Expr.Name(tokens.next().span(), first.text());
    while (tokens.at("::") || tokens.at(".") || tokens.at("#") || atIndexedScope()) {
      name = longerName(first, name);
    }
    List<Dimension> dimensions = dimensions();
    return new DataType.Named(tokens.spanFrom(first), name, dimensions);
  }

  private boolean atIndexedScope() {
    return tokens.at("[") && tokens.peek(tokens.afterDimensions(0)).is(".");
  }

  private Expr longerName(Token first, Expr name) {
    Token separator = tokens.next();
    if (separator.is("#")) {
      List<Argument> arguments = parser.expressions.arguments();
      return new Expr.Specialized(tokens.spanFrom(first), name, arguments);
    }
    if (separator.is("[")) {
      Expr index = parser.expressions.expression();
      tokens.expect("]");
      return new Expr.Index(tokens.spanFrom(first), name, index);
    }
    Identifier last = tokens.identifier();
    if (separator.is(".")) {
      return new Expr.Member(tokens.spanFrom(first), name, last);
    }
    return new Expr.Scoped(tokens.spanFrom(first), name, last);
  }

  private DataType virtualInterface() {
    Token first = tokens.next();
    tokens.accept("interface");
    named();
    return new DataType.Unsupported(tokens.spanFrom(first), "a virtual interface");
  }

  private Signing signing() {
    if (tokens.accept("signed")) {
      return Signing.SIGNED;
    }
    return tokens.accept("unsigned") ? Signing.UNSIGNED : Signing.DEFAULT;
  }

  private DataType enumeration() {
    Token first = tokens.next();
    DataType base = null;
    if (!tokens.at("{")) {
      base = tokens.at("[") ? typeOrImplicit() : dataType();
    }
    tokens.expect("{");
    List<DataType.Enumerator> members = tokens.commaSeparated(this::enumerator);
    tokens.expect("}");
    List<Dimension> dimensions = dimensions();
    return new DataType.Enumeration(tokens.spanFrom(first), base, members, dimensions);
  }

  private DataType.Enumerator enumerator() {
    Identifier name = tokens.identifier();
    Dimension range = tokens.at("[") ? dimension() : null;
    Expr value = tokens.accept("=") ? parser.expressions.expression() : null;
    return new DataType.Enumerator(name, range, value);
  }

  private DataType aggregate() {
    Token first = tokens.next();
    boolean isTagged = tokens.accept("tagged");
    boolean isPacked = tokens.accept("packed");
    Signing signing = signing();
    tokens.expect("{");
    List<Item.Data> members = new ArrayList<>();
    do {
      var attributes = parser.attributes();
      if (tokens.at("rand") || tokens.at("randc")) {
        tokens.next();
      }
      members.add(parser.declarations.data(attributes));
    } while (!tokens.accept("}"));
    List<Dimension> dimensions = dimensions();
    return isTagged
        ? new DataType.Unsupported(tokens.spanFrom(first), "a tagged union")
        : new DataType.Aggregate(
            tokens.spanFrom(first), first.is("union"), isPacked, signing, members, dimensions);
  }

  List<Dimension> dimensions() {
    if (!tokens.at("[")) {
      return List.of();
    }
    List<Dimension> dimensions = new ArrayList<>(1);
    while (tokens.at("[")) {
      tokens.enter();
      dimensions.add(dimension());
    }
    dimensions.forEach(_ -> tokens.leave());
    return dimensions;
  }

  private Dimension dimension() {
    Token first = tokens.expect("[");
    if (tokens.accept("]")) {
      return new Dimension.Open(tokens.spanFrom(first));
    }
    Expr left = tokens.accept("*") ? null : parser.expressions.expression();
    Expr right = tokens.accept(":") ? parser.expressions.expression() : null;
    tokens.expect("]");
    if (left == null || left instanceof Expr.TypeOperand) {
      return new Dimension.Dynamic(tokens.spanFrom(first), "an associative array");
    }
    if (left instanceof Expr.Unbounded) {
      return new Dimension.Dynamic(tokens.spanFrom(first), "a queue");
    }
    return right == null
        ? new Dimension.Size(tokens.spanFrom(first), left)
        : new Dimension.Bounds(tokens.spanFrom(first), left, right);
  }
}
