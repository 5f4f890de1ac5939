package weft.verilog.parse;

import java.util.ArrayList;
import java.util.List;
import weft.verilog.lex.Token;
import weft.verilog.lex.Token.Kind;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.Stmt;

/** Classes and assertions, which leave little more than names in the tree. */
final class VerificationParser {
  private final Parser parser;
  private final TokenCursor tokens;

  VerificationParser(Parser parser, TokenCursor tokens) {
    this.parser = parser;
    this.tokens = tokens;
  }

  /** Parses a test-bench item, if one starts here. */
  boolean item(List<Item> out) {
    Token first = tokens.peek();
    switch (first.key()) {
      case "assert", "assume", "cover", "restrict" ->
          out.add(new Item.Ignored(assertion().span(), "an assertion"));
      case "property", "sequence" -> out.add(propertyDeclaration());
      case "covergroup" -> out.add(parser.coverage.group());
      case "class" -> out.add(classDeclaration());
      case "virtual", "interface" -> {
        if (!tokens.peek(1).is("class")) {
          return false;
        }
        tokens.next();
        out.add(classDeclaration());
      }
      case "constraint" -> constraint();
      case "static" -> {
        if (!tokens.peek(1).is("constraint")) {
          return false;
        }
        tokens.next();
        constraint();
      }
      case "default", "global", "clocking" -> out.add(parser.timing.clocking());
      case "final" -> {
        tokens.next();
        parser.statements.statement();
        out.add(new Item.Ignored(first.span(), "a final procedure"));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void constraint() {
    tokens.next();
    parser.expressions.path();
    if (!tokens.accept(";")) {
      parser.randomness.constraintBlock();
    }
  }

  private Item classDeclaration() {
    tokens.enter();
    Token first = tokens.expect("class");
    parser.declarations.lifetime();
    Identifier name = tokens.identifier();
    List<Item> members = new ArrayList<>();
    parser.declarations.parameterList(members);
    while (tokens.accept("extends") || tokens.accept("implements")) {
      tokens.commaSeparated(parser.expressions::operand);
    }
    tokens.expectSemicolon();
    tokens.until(first, "endclass", () -> classMember(members));
    tokens.endLabel(name);
    tokens.leave();
    return new Item.ClassDefinition(first.span(), name, members);
  }

  private void classMember(List<Item> members) {
    parser.attributes();
    boolean hasBody = true;
    boolean isStatic = false;
    while (atQualifier()) {
      Token qualifier = tokens.next();
      hasBody &= !qualifier.is("extern") && !qualifier.is("pure");
      isStatic |= qualifier.is("static");
    }
    if (!tokens.at("function") && !tokens.at("task")) {
      if (!tokens.accept(";")
          && !item(members)
          && !parser.declarations.blockDeclaration(List.of(), members)) {
        throw tokens.expected("a member of a class");
      }
    } else if (hasBody) {
      List<Item> kept = isStatic ? members : new ArrayList<>();
      parser.declarations.within(
          Item.Lifetime.AUTOMATIC, () -> kept.add(parser.declarations.subroutine()));
    } else {
      parser.declarations.prototype();
      tokens.expectSemicolon();
    }
  }

  private boolean atQualifier() {
    return switch (tokens.key()) {
      case "extern", "pure", "static", "protected", "local", "rand", "randc", "const" -> true;
      case "virtual" -> tokens.peek(1).kind() == Kind.KEYWORD && !tokens.peek(1).is("interface");
      default -> false;
    };
  }

  /** A statement that waits or chooses at random. */
  Stmt statement() {
    Token first = tokens.next();
    switch (first.key()) {
      case "randsequence" -> parser.randomness.sequence(first);
      case "randcase" -> tokens.until(first, "endcase", this::randomChoice);
      case "wait_order" -> {
        parser.expressions.arguments();
        actions();
      }
      default -> {
        if (!tokens.accept("fork")) {
          parser.skipDelayValue();
        }
        parser.statements.statement();
      }
    }
    return new Stmt.Unsupported(first.span(), "'" + first.text() + "'");
  }

  private void randomChoice() {
    parser.statements.caseLabels();
    parser.statements.statement();
  }

  /** An immediate, deferred or concurrent assertion. */
  Stmt assertion() {
    Token first = tokens.next();
    parser.skipDelay();
    if (tokens.at("final") || tokens.at("property") || tokens.at("sequence")) {
      tokens.next();
    }
    tokens.expect("(");
    property();
    tokens.expect(")");
    actions();
    return new Stmt.Ignored(first.span(), "an assertion");
  }

  private void actions() {
    boolean isNull = tokens.at(";");
    if (!tokens.at("else")) {
      parser.statements.statement();
    }
    if (!isNull && tokens.accept("else")) {
      parser.statements.statement();
    }
  }

  private Item propertyDeclaration() {
    Token first = tokens.next();
    Identifier name = tokens.identifier();
    if (tokens.accept("(") && !tokens.accept(")")) {
      do {
        propertyFormal();
      } while (tokens.accept(","));
      tokens.expect(")");
    }
    tokens.expectSemicolon();
    tokens.until(first, "end" + first.text(), this::propertyElement);
    tokens.endLabel(name);
    return new Item.Ignored(first.span(), "an assertion");
  }

  private void propertyFormal() {
    parser.attributes();
    tokens.accept("local");
    if (tokens.at("input") || tokens.at("output") || tokens.at("inout")) {
      tokens.next();
    }
    if (!tokens.accept("untyped") && !tokens.accept("sequence") && !tokens.accept("property")) {
      parser.types.typeOrImplicit();
    }
    tokens.identifier();
    parser.types.dimensions();
    if (tokens.accept("=")) {
      property();
    }
  }

  private void propertyElement() {
    if (!parser.declarations.blockDeclaration(List.of(), new ArrayList<>())) {
      property();
      tokens.accept(";");
    }
  }

  /** A property or sequence (IEEE 1800, A.2.10). No tree is kept, so precedence does not matter. */
  private void property() {
    tokens.enter();
    do {
      while (acceptPrefix()) {
        count();
      }
      propertyOperand();
      repetitions();
      parser.randomness.distribution();
    } while (tokens.at("##") || acceptInfix());
    tokens.leave();
  }

  /** Any number of brackets such as {@code [*2:4]} and {@code [->1]}. */
  void repetitions() {
    while (parser.expressions.atRepetition()) {
      count();
    }
  }

  private void count() {
    if (!tokens.accept("[")) {
      return;
    }
    if (tokens.at("*") || tokens.at("=") || tokens.at("->") || tokens.at("+")) {
      tokens.next();
    }
    if (!tokens.at("]")) {
      parser.expressions.expression();
      if (tokens.accept(":")) {
        parser.expressions.expression();
      }
    }
    tokens.expect("]");
  }

  private boolean acceptPrefix() {
    switch (tokens.key()) {
      case "@" -> parser.statements.eventControl();
      case "not",
          "nexttime",
          "s_nexttime",
          "always",
          "s_always",
          "eventually",
          "s_eventually",
          "strong",
          "weak",
          "first_match",
          "posedge",
          "negedge",
          "edge" ->
          tokens.next();
      case "if", "accept_on", "reject_on", "sync_accept_on", "sync_reject_on", "disable" -> {
        if (tokens.next().is("disable")) {
          tokens.expect("iff");
        }
        tokens.expect("(");
        property();
        tokens.expect(")");
      }
      case "##" -> {
        tokens.next();
        if (!tokens.at("[")) {
          parser.skipDelayValue();
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean acceptInfix() {
    switch (tokens.key()) {
      case "|->",
          "|=>",
          "and",
          "or",
          "intersect",
          "within",
          "throughout",
          "iff",
          "implies",
          "until",
          "s_until",
          "until_with",
          "s_until_with",
          "else" ->
          tokens.next();
      case "#" -> {
        tokens.next();
        if (!tokens.accept("-")) {
          tokens.expect("=");
        }
        tokens.expect("#");
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void propertyOperand() {
    Token first = tokens.peek();
    if (tokens.accept("case")) {
      parser.expressions.parenthesized();
      tokens.until(first, "endcase", this::propertyChoice);
      return;
    }
    boolean isCall = tokens.at(Kind.IDENTIFIER) && tokens.peek(1).is("(");
    if (!isCall && !tokens.at("(")) {
      parser.expressions.assignmentOrExpression();
      return;
    }
    tokens.optionalIdentifier();
    tokens.expect("(");
    do {
      propertyArgument();
    } while (tokens.accept(","));
    tokens.expect(")");
    parser.expressions.continuing(first);
  }

  private void propertyArgument() {
    if (tokens.accept(".")) {
      tokens.identifier();
      tokens.expect("(");
      propertyArgument();
      tokens.expect(")");
    } else if (!tokens.at(",") && !tokens.at(")")) {
      property();
    }
  }

  private void propertyChoice() {
    parser.statements.caseLabels();
    property();
    tokens.expectSemicolon();
  }
}
