package weft.verilog.parse;

import java.util.ArrayList;
import java.util.List;
import weft.verilog.lex.Token;
import weft.verilog.lex.Token.Kind;
import weft.verilog.syntax.Attribute;
import weft.verilog.syntax.DataType;
import weft.verilog.syntax.Declarator;
import weft.verilog.syntax.Dimension;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.Item.Lifetime;
import weft.verilog.syntax.PortDirection;
import weft.verilog.syntax.Stmt;

/** Declarations of data, parameters, types and subroutines. */
final class DeclarationParser {
  private final Parser parser;
  private final TokenCursor tokens;

  /** What the module, interface, package or subroutine around gives those that state none. */
  private Lifetime inherited = Lifetime.DEFAULT;

  DeclarationParser(Parser parser, TokenCursor tokens) {
    this.parser = parser;
    this.tokens = tokens;
  }

  static boolean isNetType(String key) {
    return switch (key) {
      case "wire",
          "tri",
          "tri0",
          "tri1",
          "wand",
          "wor",
          "triand",
          "trior",
          "trireg",
          "uwire",
          "supply0",
          "supply1",
          "interconnect" ->
          true;
      default -> false;
    };
  }

  /** Parses a declaration of the kinds that may also stand in a block, if one starts here. */
  boolean blockDeclaration(List<Attribute> attributes, List<Item> out) {
    switch (tokens.key()) {
      case "parameter", "localparam", "specparam" -> {
        out.add(parameters(tokens.peek(), !tokens.next().is("parameter"), false, false));
        tokens.expectSemicolon();
      }
      case "typedef" -> typedef(attributes, out);
      case "import", "export" -> imports(out);
      case "let" -> out.add(let());
      case "input", "output", "inout", "ref", "var", "const", "static", "automatic" ->
          out.add(data(attributes));
      default -> {
        if (!atData()) {
          return false;
        }
        out.add(data(attributes));
      }
    }
    return true;
  }

  private boolean atData() {
    if (parser.types.atTypeKeyword()) {
      return !tokens.peek(1).is("'") && !tokens.peek(1).is("'{");
    }
    int name = parser.types.nameAfterNamedType();
    return name >= 0 && !tokens.peek(tokens.afterDimensions(name + 1)).is("(");
  }

  /** A declaration of nets, variables or ports, with its semicolon. */
  Item.Data data(List<Attribute> attributes) {
    Item.Data head = dataHead();
    List<Declarator> names = tokens.commaSeparated(() -> declarator(attributes));
    tokens.expectSemicolon();
    names.add(names.removeLast().withAttributes(parser.pragmas.trailing()));
    return withNames(head, names);
  }

  /** Everything of a declaration that stands before its first name. */
  Item.Data dataHead() {
    Token first = tokens.peek();
    boolean isConstant = tokens.accept("const");
    PortDirection direction = PortDirection.of(tokens.key());
    if (direction != null) {
      tokens.next();
    }
    Lifetime lifetime = lifetime();
    String netType = isNetType(tokens.key()) || tokens.at("var") ? tokens.next().text() : null;
    lifetime = lifetime == Lifetime.DEFAULT ? lifetimeOrInherited() : lifetime;
    parser.skipStrength();
    if (tokens.at("vectored") || tokens.at("scalared")) {
      tokens.next();
    }
    DataType type = parser.types.typeOrImplicit();
    parser.skipDelay();
    return new Item.Data(
        tokens.spanFrom(first), direction, netType, isConstant, lifetime, type, List.of());
  }

  static Item.Data withNames(Item.Data head, List<Declarator> names) {
    return new Item.Data(
        head.span(),
        head.direction(),
        head.netType(),
        head.isConstant(),
        head.lifetime(),
        head.type(),
        names);
  }

  Lifetime lifetime() {
    if (tokens.accept("automatic")) {
      return Lifetime.AUTOMATIC;
    }
    return tokens.accept("static") ? Lifetime.STATIC : Lifetime.DEFAULT;
  }

  private Lifetime lifetimeOrInherited() {
    Lifetime stated = lifetime();
    return stated == Lifetime.DEFAULT ? inherited : stated;
  }

  /** Parses the contents of something that states a lifetime, or none. */
  void within(Lifetime stated, Runnable contents) {
    Lifetime outer = inherited;
    inherited = stated == Lifetime.AUTOMATIC ? stated : Lifetime.DEFAULT;
    try {
      contents.run();
    } finally {
      inherited = outer;
    }
  }

  Declarator declarator(List<Attribute> attributes) {
    int start = tokens.position();
    Identifier name = tokens.identifier();
    List<Dimension> dimensions = parser.types.dimensions();
    Expr value = tokens.accept("=") ? parser.expressions.minTypMax() : null;
    return new Declarator(name, dimensions, value, attributes)
        .withAttributes(parser.pragmas.since(start));
  }

  /** What follows the keyword of a parameter declaration. */
  Item.Parameters parameters(Token first, boolean isLocal, boolean inHeader, boolean mayLackValue) {
    boolean declaresTypes = tokens.at("type") && !tokens.peek(1).is("(");
    if (declaresTypes) {
      tokens.next();
    }
    DataType type = declaresTypes ? null : parser.types.typeOrImplicit();
    List<Declarator> names = new ArrayList<>();
    do {
      names.add(declarator(List.of()));
      if (names.getLast().value() == null && !mayLackValue) {
        throw tokens.expected("'='");
      }
    } while (continuesList() && tokens.accept(","));
    return new Item.Parameters(tokens.spanFrom(first), isLocal, inHeader, type, names);
  }

  /** Whether a comma is followed by a further name of the same declaration. */
  boolean continuesList() {
    if (!tokens.at(",") || tokens.peek(1).kind() != Kind.IDENTIFIER) {
      return false;
    }
    return switch (tokens.peek(tokens.afterDimensions(2)).key()) {
      case "=", ",", ")", ";" -> true;
      default -> false;
    };
  }

  /** The list {@code #(...)} of a header, if there is one. */
  boolean parameterList(List<Item> out) {
    if (!tokens.accept("#")) {
      return false;
    }
    tokens.expect("(");
    boolean isLocal = false;
    while (!tokens.at(")")) {
      parser.attributes();
      Token first = tokens.peek();
      if (tokens.at("parameter") || tokens.at("localparam")) {
        isLocal = tokens.next().is("localparam");
      }
      out.add(parameters(first, isLocal, true, !isLocal));
      if (!tokens.accept(",")) {
        break;
      }
    }
    tokens.expect(")");
    return true;
  }

  private void typedef(List<Attribute> attributes, List<Item> out) {
    Token first = tokens.next();
    if (atForwardTypedef()) {
      tokens.skipPast(";");
      return;
    }
    DataType type = parser.types.dataType();
    Declarator name = declarator(attributes);
    tokens.expectSemicolon();
    out.add(new Item.Typedef(tokens.spanFrom(first), type, name));
  }

  private boolean atForwardTypedef() {
    return switch (tokens.key()) {
      case "class", "interface" -> true;
      case "enum", "struct", "union" -> tokens.peek(2).is(";");
      default -> tokens.at(Kind.IDENTIFIER) && tokens.peek(1).is(";");
    };
  }

  void imports(List<Item> out) {
    Token first = tokens.next();
    if (tokens.at(Kind.STRING)) {
      foreignSubroutine(first, out);
      return;
    }
    do {
      Identifier from = nameOrStar();
      tokens.expect("::");
      Identifier name = nameOrStar();
      out.add(new Item.Import(from.span().to(name.span()), first.is("export"), from, name));
    } while (tokens.accept(","));
    tokens.expectSemicolon();
  }

  private Identifier nameOrStar() {
    return tokens.at("*") ? new Identifier(tokens.next().span(), "*") : tokens.identifier();
  }

  private void foreignSubroutine(Token first, List<Item> out) {
    tokens.next();
    if (tokens.at("context") || tokens.at("pure")) {
      tokens.next();
    }
    if (tokens.optionalIdentifier() != null) {
      tokens.expect("=");
    }
    Item.Subroutine prototype = prototype();
    tokens.expectSemicolon();
    if (first.is("import")) {
      out.add(new Item.Opaque(tokens.spanFrom(first), prototype.name(), "a DPI call"));
    }
  }

  private Item let() {
    Token first = tokens.next();
    Identifier name = tokens.identifier();
    List<Item.Data> formals = formals();
    tokens.expect("=");
    Expr body = parser.expressions.expression();
    tokens.expectSemicolon();
    return new Item.Let(tokens.spanFrom(first), name, formals, body);
  }

  /** The arguments in the header of a subroutine, if it has any. */
  List<Item.Data> formals() {
    List<Item.Data> formals = new ArrayList<>();
    if (!tokens.accept("(")) {
      return formals;
    }
    PortDirection direction = PortDirection.INPUT;
    while (!tokens.at(")")) {
      parser.attributes();
      if (tokens.at("untyped")
          || tokens.at("local")
          || tokens.at("sequence")
          || tokens.at("property")) {
        tokens.next();
      }
      Item.Data head = dataHead();
      direction = head.direction() == null ? direction : head.direction();
      formals.add(sharingNames(withDirection(head, direction), List.of()));
      if (!tokens.accept(",")) {
        break;
      }
    }
    tokens.expect(")");
    return formals;
  }

  /** The names in a header's list that share one direction and type. */
  Item.Data sharingNames(Item.Data head, List<Attribute> attributes) {
    List<Declarator> names = new ArrayList<>(1);
    names.add(declarator(attributes));
    while (continuesList()) {
      tokens.next();
      names.add(names.removeLast().withAttributes(parser.pragmas.trailing()));
      names.add(declarator(attributes));
    }
    return withNames(head, names);
  }

  static Item.Data withDirection(Item.Data data, PortDirection direction) {
    return new Item.Data(
        data.span(),
        direction,
        data.netType(),
        data.isConstant(),
        data.lifetime(),
        data.type(),
        data.names());
  }

  /** The header of a function or task, as a subroutine with no statements. */
  Item.Subroutine prototype() {
    Token first = tokens.at("task") ? tokens.next() : tokens.expect("function");
    Lifetime lifetime = lifetimeOrInherited();
    DataType returnType = first.is("task") ? null : parser.types.typeOrImplicit();
    Identifier name = subroutineName();
    List<Item> formals = new ArrayList<>(formals());
    Stmt.Block body = new Stmt.Block(tokens.spanFrom(first), null, formals, List.of());
    return new Item.Subroutine(body.span(), name, lifetime, returnType, body);
  }

  /** A method defined outside its class keeps the class in its name. */
  private Identifier subroutineName() {
    Token first = tokens.peek();
    StringBuilder name = new StringBuilder();
    while (true) {
      name.append(tokens.accept("new") ? "new" : tokens.identifier().text());
      if (!tokens.accept("::") && !tokens.accept(".")) {
        return new Identifier(tokens.spanFrom(first), name.toString());
      }
      name.append("::");
    }
  }

  Item.Subroutine subroutine() {
    Token first = tokens.peek();
    Item.Subroutine head = prototype();
    tokens.expectSemicolon();
    List<Item> declarations = new ArrayList<>(head.body().declarations());
    List<Stmt> statements = new ArrayList<>();
    Runnable element = () -> parser.statements.blockElement(declarations, statements);
    within(head.lifetime(), () -> tokens.until(first, "end" + first.text(), element));
    tokens.endLabel(lastPart(head.name()));
    Stmt.Block body = new Stmt.Block(tokens.spanFrom(first), null, declarations, statements);
    if (head.returnType() == null
        || (head.returnType() instanceof DataType.Builtin type && type.keyword().equals("void"))) {
      body.forEach(this::refuseReturnedValue);
    }
    return new Item.Subroutine(head.span(), head.name(), head.lifetime(), head.returnType(), body);
  }

  private void refuseReturnedValue(Stmt statement) {
    if (statement instanceof Stmt.Return(_, Expr value) && value != null) {
      tokens.error(
          SyntaxProblem.MISPLACED.at(
              value.span(), "a returned value", "in a task or void function"));
    }
  }

  private static Identifier lastPart(Identifier name) {
    return new Identifier(name.span(), name.text().substring(name.text().lastIndexOf(':') + 1));
  }
}
