package weft.verilog.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.verilog.lex.Token;
import weft.verilog.lex.Token.Kind;
import weft.verilog.syntax.Argument;
import weft.verilog.syntax.Attribute;
import weft.verilog.syntax.Dimension;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.Item.GenerateBlock;
import weft.verilog.syntax.Item.ProcedureKind;
import weft.verilog.syntax.PortDirection;

/** The items of modules, interfaces and generate blocks. */
final class ItemParser {
  private final Parser parser;
  private final TokenCursor tokens;

  ItemParser(Parser parser, TokenCursor tokens) {
    this.parser = parser;
    this.tokens = tokens;
  }

  /** Parses one item of any kind, which may add several to the list or none. */
  void item(List<Item> out) {
    tokens.enter();
    List<Attribute> attributes = parser.attributes();
    if (!parser.verification.item(out)
        && !parser.units.unit(attributes, out)
        && !declaration(attributes, out)) {
      behaviour(attributes, out);
    }
    if (!out.isEmpty() && out.getLast() instanceof Item.Data data && !data.names().isEmpty()) {
      Identifier declared = data.names().getLast().name();
      parser.pragmas.passTo(new Expr.Name(declared.span(), declared.text()), List.of());
    }
    tokens.leave();
  }

  private boolean declaration(List<Attribute> attributes, List<Item> out) {
    Token first = tokens.peek();
    switch (first.key()) {
      case ";" -> tokens.next();
      case "function", "task" -> out.add(parser.declarations.subroutine());
      case "bind" -> out.add(bind());
      case "timeunit", "timeprecision" -> tokens.skipPast(";");
      case "nettype" -> {
        tokens.next();
        parser.types.dataType();
        out.add(new Item.Opaque(first.span(), tokens.identifier(), "a user-defined net type"));
        tokens.skipPast(";");
      }
      default -> {
        if (!DeclarationParser.isNetType(first.key())) {
          return parser.declarations.blockDeclaration(attributes, out);
        }
        out.add(parser.declarations.data(attributes));
      }
    }
    return true;
  }

  private void behaviour(List<Attribute> attributes, List<Item> out) {
    Token first = tokens.peek();
    switch (first.key()) {
      case "assign" -> assignments(attributes, out);
      case "alias" -> out.add(alias());
      case "defparam" -> defparams(out);
      case "initial" -> out.add(procedure(ProcedureKind.INITIAL, attributes));
      case "always" -> out.add(procedure(ProcedureKind.ALWAYS, attributes));
      case "always_comb" -> out.add(procedure(ProcedureKind.ALWAYS_COMB, attributes));
      case "always_ff" -> out.add(procedure(ProcedureKind.ALWAYS_FF, attributes));
      case "always_latch" -> out.add(procedure(ProcedureKind.ALWAYS_LATCH, attributes));
      case "genvar" -> {
        tokens.next();
        out.add(new Item.Genvars(first.span(), tokens.commaSeparated(tokens::identifier)));
        tokens.expectSemicolon();
      }
      case "generate" -> tokens.until(tokens.next(), "endgenerate", () -> item(out));
      case "if" -> out.add(generateIf());
      case "case" -> out.add(generateCase());
      case "for" -> out.add(generateFor());
      case "begin" -> out.add(generateBlock());
      case "modport" -> {
        tokens.next();
        out.addAll(tokens.commaSeparated(this::modport));
        tokens.expectSemicolon();
      }
      case "specify" -> out.add(parser.timing.specifyBlock());
      case "table" -> out.add(table());
      case "rand" -> tokens.skipPast(";");
      case "and",
          "nand",
          "or",
          "nor",
          "xor",
          "xnor",
          "buf",
          "not",
          "bufif0",
          "bufif1",
          "notif0",
          "notif1",
          "nmos",
          "pmos",
          "cmos",
          "rnmos",
          "rpmos",
          "rcmos",
          "tran",
          "tranif0",
          "tranif1",
          "rtran",
          "rtranif0",
          "rtranif1",
          "pullup",
          "pulldown" ->
          out.add(gates(attributes));
      default -> named(attributes, out);
    }
  }

  /** The items that start with a name. */
  private void named(List<Attribute> attributes, List<Item> out) {
    if (tokens.at(Kind.SYSTEM_NAME)
        && parser.expressions.operand() instanceof Expr.SystemCall call) {
      tokens.expectSemicolon();
      out.add(new Item.ElaborationTask(call.span(), call));
    } else if (!tokens.at(Kind.IDENTIFIER)) {
      throw tokens.expected("a declaration, an instance or a process");
    } else if (!tokens.peek(1).is(":")) {
      out.add(instantiation(attributes));
    } else if (tokens.peek(2).is("begin")) {
      out.add(generateBlock());
    } else {
      tokens.requireSystemVerilog("a label");
      tokens.next();
      tokens.next();
      item(out);
    }
  }

  private Item procedure(ProcedureKind kind, List<Attribute> attributes) {
    return new Item.Procedure(
        tokens.next().span(), kind, parser.statements.statement(), attributes);
  }

  private void assignments(List<Attribute> attributes, List<Item> out) {
    tokens.next();
    parser.skipStrength();
    parser.skipDelay();
    do {
      Token first = tokens.peek();
      Expr target = parser.expressions.operand();
      tokens.expect("=");
      Expr value = parser.expressions.expression();
      parser.pragmas.passTo(target, Parser.joined(attributes, parser.pragmas.leading()));
      out.add(new Item.ContinuousAssignment(tokens.spanFrom(first), target, value));
    } while (tokens.accept(","));
    tokens.expectSemicolon();
  }

  private Item alias() {
    Token first = tokens.next();
    List<Expr> nets = new ArrayList<>();
    do {
      nets.add(parser.expressions.operand());
    } while (tokens.accept("="));
    tokens.expectSemicolon();
    return new Item.Alias(tokens.spanFrom(first), nets);
  }

  private void defparams(List<Item> out) {
    tokens.next();
    do {
      Expr target = parser.expressions.path();
      tokens.expect("=");
      out.add(new Item.Defparam(target.span(), target, parser.expressions.minTypMax()));
    } while (tokens.accept(","));
    tokens.expectSemicolon();
  }

  private Item bind() {
    Token first = tokens.next();
    Expr target = parser.expressions.path();
    List<Expr> onlyIn =
        tokens.accept(":") ? tokens.commaSeparated(parser.expressions::path) : List.of();
    return new Item.Bind(first.span(), target, onlyIn, instantiation(List.of()));
  }

  private Item.Instantiation instantiation(List<Attribute> attributes) {
    Identifier unit = tokens.identifier();
    parser.units.noteInstance(unit.text());
    parser.skipStrength();
    List<Argument> parameters = List.of();
    if (tokens.accept("#")) {
      parameters = tokens.at("(") ? parser.expressions.arguments() : List.of(bareParameter());
    }
    return new Item.Instantiation(unit.span(), unit, parameters, instances(attributes));
  }

  /** {@code #8} for {@code #(8)}, and the delay of a user-defined primitive. */
  private Argument bareParameter() {
    Expr value = parser.expressions.delayValue();
    return new Argument(value.span(), null, value);
  }

  private Item gates(List<Attribute> attributes) {
    Token keyword = tokens.next();
    parser.skipStrength();
    parser.skipDelay();
    return new Item.Gates(keyword.span(), keyword.text(), instances(attributes));
  }

  private List<Item.Instance> instances(List<Attribute> attributes) {
    List<Item.Instance> instances = tokens.commaSeparated(() -> instance(attributes));
    tokens.expectSemicolon();
    List<Attribute> trailing = parser.pragmas.trailing();
    if (!trailing.isEmpty()) {
      Item.Instance last = instances.removeLast();
      List<Attribute> all = Parser.joined(last.attributes(), trailing);
      instances.add(
          new Item.Instance(
              last.span(),
              last.name(),
              last.dimensions(),
              last.connections(),
              last.wildcard(),
              all));
    }
    return instances;
  }

  private Item.Instance instance(List<Attribute> attributes) {
    Span span = tokens.peek().span();
    int start = tokens.position();
    Identifier name = tokens.optionalIdentifier();
    List<Dimension> dimensions = parser.types.dimensions();
    List<Argument> connections = new ArrayList<>();
    Span wildcard = connections(connections);
    List<Attribute> all = Parser.joined(attributes, parser.pragmas.since(start - 1));
    return new Item.Instance(span, name, dimensions, connections, wildcard, all);
  }

  /** Reads a list of connections, and returns the place of its {@code .*}. */
  private @Nullable Span connections(List<Argument> out) {
    tokens.expect("(");
    Span wildcard = null;
    if (tokens.accept(")")) {
      return null;
    }
    do {
      parser.attributes();
      if (tokens.at(".*")) {
        tokens.requireSystemVerilog("'.*'");
        wildcard = tokens.next().span();
      } else {
        out.add(parser.expressions.argument());
      }
    } while (tokens.accept(","));
    tokens.expect(")");
    return wildcard;
  }

  private GenerateBlock generateBlock() {
    Token first = tokens.peek();
    Identifier label = null;
    if (tokens.at(Kind.IDENTIFIER) && tokens.peek(1).is(":") && tokens.peek(2).is("begin")) {
      label = tokens.identifier();
      tokens.next();
    }
    List<Item> items = new ArrayList<>();
    if (!tokens.at("begin")) {
      item(items);
      return new GenerateBlock(first.span(), null, false, items);
    }
    Token begin = tokens.next();
    label = tokens.accept(":") ? tokens.identifier() : label;
    tokens.until(begin, "end", () -> item(items));
    tokens.endLabel(label);
    return new GenerateBlock(first.span(), label, true, items);
  }

  private Item generateIf() {
    Token first = tokens.next();
    Expr condition = parser.expressions.parenthesized();
    Span span = tokens.spanFrom(first);
    GenerateBlock then = generateBlock();
    return new Item.GenerateIf(
        span, condition, then, tokens.accept("else") ? generateBlock() : null);
  }

  private Item generateCase() {
    Token first = tokens.next();
    Expr selector = parser.expressions.parenthesized();
    List<Item.GenerateChoice> choices = new ArrayList<>();
    tokens.until(
        first,
        "endcase",
        () ->
            choices.add(new Item.GenerateChoice(parser.statements.caseLabels(), generateBlock())));
    return new Item.GenerateCase(first.span(), selector, choices);
  }

  private Item generateFor() {
    Token first = tokens.next();
    tokens.expect("(");
    tokens.accept("genvar");
    Identifier genvar = tokens.identifier();
    tokens.expect("=");
    Expr start = parser.expressions.expression();
    tokens.expect(";");
    Expr condition = parser.expressions.expression();
    tokens.expect(";");
    Expr step = parser.expressions.assignmentOrExpression();
    tokens.expect(")");
    return new Item.GenerateFor(
        tokens.spanFrom(first), genvar, start, condition, step, generateBlock());
  }

  private Item modport() {
    Identifier name = tokens.identifier();
    tokens.expect("(");
    List<Item.ModportMember> members = new ArrayList<>();
    PortDirection direction = null;
    do {
      parser.attributes();
      if (PortDirection.of(tokens.key()) != null
          || tokens.at("import")
          || tokens.at("export")
          || tokens.at("clocking")) {
        direction = PortDirection.of(tokens.next().key());
      }
      members.add(modportMember(direction));
    } while (tokens.accept(","));
    tokens.expect(")");
    return new Item.Modport(name.span(), name, members);
  }

  private Item.ModportMember modportMember(@Nullable PortDirection direction) {
    if (tokens.at("function") || tokens.at("task")) {
      return new Item.ModportMember(parser.declarations.prototype().name(), null, null);
    }
    if (!tokens.accept(".")) {
      return new Item.ModportMember(tokens.identifier(), direction, null);
    }
    return new Item.ModportMember(
        tokens.identifier(), direction, parser.expressions.parenthesized());
  }

  private Item table() {
    Token first = tokens.next();
    List<String> rows = new ArrayList<>();
    tokens.until(first, "endtable", () -> rows.add(tableRow()));
    return new Item.Table(first.span(), rows);
  }

  private String tableRow() {
    StringBuilder row = new StringBuilder();
    while (!tokens.accept(";")) {
      if (tokens.atEnd() || tokens.at(Kind.KEYWORD)) {
        throw tokens.expected("';'");
      }
      row.append(tokens.next().text());
    }
    return row.toString();
  }
}
