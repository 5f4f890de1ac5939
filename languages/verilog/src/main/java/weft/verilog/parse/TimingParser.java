package weft.verilog.parse;

import java.util.ArrayList;
import java.util.List;
import weft.verilog.lex.Token;
import weft.verilog.lex.Token.Kind;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;

/** Specify and clocking blocks (IEEE 1800, A.7 and A.6.11), of which nothing is kept. */
final class TimingParser {
  private final Parser parser;
  private final TokenCursor tokens;

  TimingParser(Parser parser, TokenCursor tokens) {
    this.parser = parser;
    this.tokens = tokens;
  }

  Item specifyBlock() {
    Token first = tokens.expect("specify");
    tokens.until(first, "endspecify", this::specifyItem);
    return new Item.Ignored(first.span(), "a specify block");
  }

  private void specifyItem() {
    parser.attributes();
    switch (tokens.key()) {
      case ";" -> {}
      case "specparam" -> specparams();
      case "pulsestyle_onevent", "pulsestyle_ondetect", "showcancelled", "noshowcancelled" -> {
        tokens.next();
        tokens.commaSeparated(parser.expressions::path);
      }
      case "if" -> {
        tokens.next();
        parser.expressions.parenthesized();
        modulePath();
      }
      default -> {
        if (tokens.at(Kind.SYSTEM_NAME)) {
          timingCheck();
        } else {
          tokens.accept("ifnone");
          modulePath();
        }
      }
    }
    tokens.expectSemicolon();
  }

  private void specparams() {
    tokens.next();
    parser.types.typeOrImplicit();
    do {
      tokens.identifier();
      tokens.expect("=");
      delays();
    } while (tokens.accept(",") && tokens.at(Kind.IDENTIFIER));
  }

  private void modulePath() {
    tokens.expect("(");
    edge();
    tokens.commaSeparated(parser.expressions::path);
    connection();
    if (tokens.accept("(")) {
      tokens.commaSeparated(parser.expressions::path);
      if (!tokens.accept("+:") && !tokens.accept("-:")) {
        polarity();
        tokens.expect(":");
      }
      tokens.commaSeparated(parser.expressions::expression);
      tokens.expect(")");
    } else {
      tokens.commaSeparated(parser.expressions::path);
    }
    tokens.expect(")");
    tokens.expect("=");
    do {
      delays();
    } while (tokens.accept(","));
  }

  private void polarity() {
    if (!tokens.accept("+")) {
      tokens.accept("-");
    }
  }

  /** One of {@code =>} and {@code *>}, whose first character may have joined the polarity. */
  private void connection() {
    polarity();
    if (!tokens.accept("+=")
        && !tokens.accept("-=")
        && !tokens.accept("*")
        && !tokens.accept("=")) {
      throw tokens.expected("'=>' or '*>'");
    }
    tokens.expect(">");
  }

  /** A delay, or a list of them in parentheses. */
  private void delays() {
    Token after = tokens.peek(tokens.afterBrackets(0));
    if (tokens.at("(") && (after.is(";") || after.is(","))) {
      parser.expressions.arguments();
    } else {
      parser.expressions.minTypMax();
    }
  }

  private void timingCheck() {
    tokens.next();
    tokens.expect("(");
    do {
      if (!tokens.at(",") && !tokens.at(")")) {
        edge();
        // "&&&" reads as "&&" and a reduction, so a condition is part of the expression.
        parser.expressions.minTypMax();
      }
    } while (tokens.accept(","));
    tokens.expect(")");
  }

  private boolean edge() {
    if (!tokens.accept("edge")) {
      return tokens.accept("posedge") || tokens.accept("negedge");
    }
    if (tokens.at("[")) {
      // Transitions such as 0x are no tokens of the rest of the language.
      tokens.skipBrackets("[");
    }
    return true;
  }

  /** A clocking block, or a default for one or for {@code disable iff}. */
  Item clocking() {
    Token first = tokens.peek();
    if (!tokens.at("clocking")) {
      tokens.next();
    }
    if (tokens.accept("disable")) {
      tokens.expect("iff");
      parser.expressions.expression();
      parser.randomness.distribution();
      tokens.expectSemicolon();
      return new Item.Ignored(first.span(), "an assertion");
    }
    tokens.expect("clocking");
    Identifier name = tokens.optionalIdentifier();
    if (!tokens.accept(";")) {
      parser.statements.eventControl();
      tokens.expectSemicolon();
      tokens.until(first, "endclocking", this::clockingItem);
      tokens.endLabel(name);
    }
    return new Item.Ignored(first.span(), "a clocking block");
  }

  private void clockingItem() {
    parser.attributes();
    List<Item> unused = new ArrayList<>();
    if (tokens.at("property") || tokens.at("sequence")) {
      parser.verification.item(unused);
      return;
    }
    if (tokens.at("let")) {
      parser.declarations.blockDeclaration(List.of(), unused);
      return;
    }
    boolean isDefault = tokens.accept("default");
    boolean hasDirection = tokens.accept("inout");
    while (tokens.accept("input") || tokens.accept("output")) {
      hasDirection = true;
      edge();
      parser.skipDelay();
    }
    if (!hasDirection) {
      throw tokens.expected("a direction");
    }
    if (!isDefault) {
      tokens.commaSeparated(parser.expressions::assignmentOrExpression);
    }
    tokens.expectSemicolon();
  }
}
