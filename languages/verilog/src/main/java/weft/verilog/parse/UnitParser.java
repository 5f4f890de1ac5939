package weft.verilog.parse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.verilog.lex.Token;
import weft.verilog.lex.Token.Kind;
import weft.verilog.syntax.Argument;
import weft.verilog.syntax.Attribute;
import weft.verilog.syntax.DataType;
import weft.verilog.syntax.Declarator;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.Item.DefinitionKind;
import weft.verilog.syntax.PortDirection;

/** Modules and their kin, packages and configurations. */
final class UnitParser {
  private final Parser parser;
  private final TokenCursor tokens;
  private Set<String> instantiated = new LinkedHashSet<>();

  UnitParser(Parser parser, TokenCursor tokens) {
    this.parser = parser;
    this.tokens = tokens;
  }

  /** Records that the unit being parsed instantiates another. */
  void noteInstance(String unit) {
    instantiated.add(unit);
  }

  /** Parses a design unit, if one starts here. */
  boolean unit(List<Attribute> attributes, List<Item> out) {
    boolean isExtern = tokens.accept("extern");
    DefinitionKind kind = kindOf(tokens.key());
    if (kind != null) {
      out.add(definition(kind, isExtern, attributes));
    } else if (isExtern) {
      tokens.accept("forkjoin");
      parser.declarations.prototype();
      tokens.expectSemicolon();
    } else if (tokens.at("package")) {
      out.add(packageDefinition());
    } else if (tokens.at("config")) {
      out.add(config());
    } else {
      return false;
    }
    return true;
  }

  private static @Nullable DefinitionKind kindOf(String keyword) {
    return switch (keyword) {
      case "module", "macromodule" -> DefinitionKind.MODULE;
      case "interface" -> DefinitionKind.INTERFACE;
      case "program" -> DefinitionKind.PROGRAM;
      case "checker" -> DefinitionKind.CHECKER;
      case "primitive" -> DefinitionKind.PRIMITIVE;
      default -> null;
    };
  }

  private Item definition(DefinitionKind kind, boolean isExtern, List<Attribute> attributes) {
    String defaultNetType = parser.defaultNetType();
    Token first = tokens.next();
    int start = tokens.position();
    Item.Lifetime lifetime = parser.declarations.lifetime();
    Identifier name = tokens.identifier();
    Header header = new Header(attributes);
    tokens.recovering(() -> header.parse(kind, start));
    Set<String> outer = instantiated;
    Set<String> own = new LinkedHashSet<>();
    instantiated = own;
    if (!isExtern) {
      String closing = first.is("macromodule") ? "endmodule" : "end" + first.text();
      Runnable item = () -> parser.items.item(header.items);
      parser.declarations.within(lifetime, () -> tokens.until(first, closing, item));
      skipStrayClosings(closing, header.items);
      tokens.endLabel(name);
    }
    outer.addAll(own);
    instantiated = outer;
    return new Item.Definition(
        name.span(),
        tokens.spanFrom(first),
        kind,
        name,
        isExtern,
        header.hasParameterList,
        header.ports,
        header.items,
        defaultNetType,
        own,
        header.attributes,
        parser.pragmas.takeNamed());
  }

  /** After an {@code end} too many, the rest of the unit still belongs to it. */
  private void skipStrayClosings(String closing, List<Item> items) {
    while (!tokens.previous().is(closing) && !tokens.atEnd()) {
      if (TokenCursor.isClosing(tokens.key())) {
        tokens.next();
      } else {
        tokens.recovering(() -> parser.items.item(items));
      }
    }
  }

  /** What stands between a unit's name and its first item. */
  private final class Header {
    final List<Item> items = new ArrayList<>();
    List<Attribute> attributes;
    @Nullable List<Item.Port> ports = List.of();
    boolean hasParameterList;

    Header(List<Attribute> attributes) {
      this.attributes = attributes;
    }

    void parse(DefinitionKind kind, int start) {
      attributes = Parser.joined(attributes, parser.pragmas.since(start));
      while (tokens.at("import")) {
        parser.declarations.imports(items);
      }
      hasParameterList = parser.declarations.parameterList(items);
      if (kind == DefinitionKind.CHECKER && tokens.at("(")) {
        tokens.skipBrackets("(");
      } else if (tokens.accept("(")) {
        ports = tokens.accept(".*") ? null : portList(items);
        tokens.expect(")");
      }
      int end = tokens.position() - 1;
      tokens.expectSemicolon();
      attributes = Parser.joined(attributes, parser.pragmas.since(end));
    }
  }

  private List<Item.Port> portList(List<Item> declarations) {
    List<Item.Port> ports = new ArrayList<>();
    PortDirection direction = null;
    boolean isDeclaring = false;
    while (!tokens.at(")")) {
      List<Attribute> attributes = parser.attributes();
      isDeclaring |= atPortDeclaration();
      PortDirection stated = PortDirection.of(tokens.key());
      direction = stated == null ? direction : stated;
      if (stated != null && tokens.peek(1).is(".")) {
        tokens.next();
      }
      if (isDeclaring && !tokens.at(".")) {
        declarations.add(portDeclaration(direction, attributes, declarations, ports));
      } else {
        ports.add(listedPort(direction, attributes));
      }
      if (!tokens.accept(",")) {
        break;
      }
      attachToLast(parser.pragmas.trailing(), ports);
    }
    return ports;
  }

  /** A comment after a comma belongs to the port before it. */
  private static void attachToLast(List<Attribute> attributes, List<Item.Port> ports) {
    if (!attributes.isEmpty()) {
      Item.Port last = ports.removeLast();
      ports.add(
          new Item.Port(
              last.span(),
              last.name(),
              last.inside(),
              last.direction(),
              Parser.joined(last.attributes(), attributes)));
    }
  }

  private boolean atPortDeclaration() {
    return PortDirection.of(tokens.key()) != null
        || DeclarationParser.isNetType(tokens.key())
        || tokens.at("interface")
        || tokens.at("var")
        || tokens.at("signed")
        || tokens.at("unsigned")
        || tokens.at("[")
        || parser.types.atExplicitType();
  }

  private Item.Data portDeclaration(
      @Nullable PortDirection direction,
      List<Attribute> attributes,
      List<Item> earlier,
      List<Item.Port> ports) {
    Item.Data head;
    if (tokens.at("interface")) {
      head = anyInterface();
    } else if (!atPortDeclaration()
        && !earlier.isEmpty()
        && earlier.getLast() instanceof Item.Data last) {
      head = last;
    } else {
      head = parser.declarations.dataHead();
    }
    head =
        DeclarationParser.withDirection(head, direction == null ? PortDirection.INOUT : direction);
    Item.Data data = parser.declarations.sharingNames(head, attributes);
    for (Declarator declarator : data.names()) {
      Identifier name = declarator.name();
      ports.add(
          new Item.Port(
              name.span(), name, new Expr.Name(name.span(), name.text()), null, List.of()));
    }
    return data;
  }

  private Item.Data anyInterface() {
    Token first = tokens.next();
    DataType type =
        new DataType.AnyInterface(first.span(), tokens.accept(".") ? tokens.identifier() : null);
    return new Item.Data(first.span(), null, null, false, Item.Lifetime.DEFAULT, type, List.of());
  }

  private Item.Port listedPort(@Nullable PortDirection direction, List<Attribute> attributes) {
    int start = tokens.position();
    Argument entry = parser.expressions.argument();
    Identifier name = entry.name();
    if (name == null && entry.value() instanceof Expr.Name(var span, var text)) {
      name = new Identifier(span, text);
    }
    List<Attribute> all = Parser.joined(attributes, parser.pragmas.since(start));
    return new Item.Port(entry.span(), name, entry.value(), direction, all);
  }

  private Item packageDefinition() {
    Token first = tokens.next();
    Item.Lifetime lifetime = parser.declarations.lifetime();
    Identifier name = tokens.identifier();
    tokens.expectSemicolon();
    List<Item> items = new ArrayList<>();
    Runnable item = () -> parser.itemOutsideModule(items, "in a package");
    parser.declarations.within(lifetime, () -> tokens.until(first, "endpackage", item));
    tokens.endLabel(name);
    return new Item.PackageDefinition(name.span(), tokens.spanFrom(first), name, items);
  }

  private Item config() {
    Token first = tokens.next();
    Identifier name = tokens.identifier();
    tokens.expectSemicolon();
    List<Item> constants = new ArrayList<>();
    while (tokens.at("localparam")) {
      parser.declarations.blockDeclaration(List.of(), constants);
    }
    if (!tokens.acceptWord("design")) {
      throw tokens.expected("'design'");
    }
    List<Item.CellName> tops = new ArrayList<>();
    do {
      tops.add(cellName());
    } while (!tokens.accept(";"));
    List<Item.ConfigRule> rules = new ArrayList<>();
    tokens.until(first, "endconfig", () -> rules.add(configRule()));
    tokens.endLabel(name);
    return new Item.Config(name.span(), name, constants, tops, rules);
  }

  private Item.CellName cellName() {
    Identifier first = tokens.identifier();
    return tokens.accept(".")
        ? new Item.CellName(first.text(), tokens.identifier())
        : new Item.CellName(null, first);
  }

  private Item.ConfigRule configRule() {
    Token first = tokens.peek();
    List<String> path = new ArrayList<>();
    Item.CellName cell = null;
    if (tokens.acceptWord("instance")) {
      do {
        path.add(tokens.identifier().text() + literalIndex());
      } while (tokens.accept("."));
    } else if (tokens.acceptWord("cell")) {
      cell = cellName();
    } else {
      tokens.expect("default");
    }
    List<String> libraries = new ArrayList<>();
    Item.CellName use = null;
    boolean usesConfig = false;
    List<Argument> parameters = List.of();
    if (tokens.acceptWord("use")) {
      use = tokens.at(Kind.IDENTIFIER) ? cellName() : null;
      parameters = tokens.accept("#") ? parser.expressions.arguments() : parameters;
      usesConfig = tokens.accept(":");
      if (usesConfig) {
        tokens.expect("config");
      }
    } else if (tokens.acceptWord("liblist")) {
      while (tokens.at(Kind.IDENTIFIER)) {
        libraries.add(tokens.next().text());
      }
    } else {
      throw tokens.expected("'use' or 'liblist'");
    }
    tokens.expectSemicolon();
    return new Item.ConfigRule(
        tokens.spanFrom(first), path, cell, libraries, use, usesConfig, parameters);
  }

  private String literalIndex() {
    if (!tokens.accept("[")) {
      return "";
    }
    String index = tokens.next().text();
    tokens.expect("]");
    return "[" + index + "]";
  }
}
