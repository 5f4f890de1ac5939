package weft.verilog.parse;

import weft.verilog.lex.Token;
import weft.verilog.lex.Token.Kind;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;

/** Cover groups (IEEE 1800, A.2.11), of which only the name is kept. */
final class CoverageParser {
  private final Parser parser;
  private final TokenCursor tokens;

  CoverageParser(Parser parser, TokenCursor tokens) {
    this.parser = parser;
    this.tokens = tokens;
  }

  Item group() {
    Token first = tokens.expect("covergroup");
    Identifier name = tokens.identifier();
    if (tokens.at("(")) {
      parser.declarations.formals();
    }
    samplingEvent();
    tokens.expectSemicolon();
    tokens.until(first, "endgroup", this::member);
    tokens.endLabel(name);
    return new Item.Opaque(first.span(), name, "a cover group");
  }

  private void samplingEvent() {
    if (tokens.accept("with")) {
      parser.declarations.prototype();
    } else if (tokens.at("@") && tokens.peek(1).is("@")) {
      tokens.next();
      tokens.next();
      tokens.expect("(");
      do {
        if (!tokens.accept("begin")) {
          tokens.expect("end");
        }
        parser.expressions.path();
      } while (tokens.accept("or"));
      tokens.expect(")");
    } else if (tokens.at("@")) {
      parser.statements.eventControl();
    }
  }

  private void member() {
    parser.attributes();
    if (tokens.accept(";") || option()) {
      return;
    }
    if (!tokens.at("coverpoint") && !tokens.at("cross")) {
      if (!tokens.peek(1).is(":")) {
        parser.types.typeOrImplicit();
      }
      tokens.identifier();
      tokens.expect(":");
    }
    boolean isCross = tokens.accept("cross");
    if (isCross) {
      tokens.commaSeparated(parser.expressions::path);
    } else {
      tokens.expect("coverpoint");
      parser.expressions.expression();
    }
    guard();
    if (!tokens.accept("{")) {
      tokens.expectSemicolon();
      return;
    }
    while (!tokens.accept("}")) {
      binsOrOption(isCross);
    }
  }

  private boolean option() {
    if (!tokens.at(Kind.IDENTIFIER) || !tokens.peek(1).is(".")) {
      return false;
    }
    parser.expressions.path();
    tokens.expect("=");
    parser.expressions.expression();
    tokens.expectSemicolon();
    return true;
  }

  private void guard() {
    if (tokens.accept("iff")) {
      parser.expressions.parenthesized();
    }
  }

  private void binsOrOption(boolean isCross) {
    parser.attributes();
    if (isCross && tokens.at("function")) {
      parser.declarations.subroutine();
      return;
    }
    if (tokens.accept(";") || option()) {
      return;
    }
    tokens.accept("wildcard");
    if (!tokens.accept("illegal_bins") && !tokens.accept("ignore_bins")) {
      tokens.expect("bins");
    }
    tokens.identifier();
    if (tokens.accept("[") && !tokens.accept("]")) {
      parser.expressions.expression();
      tokens.expect("]");
    }
    tokens.expect("=");
    if (isCross) {
      selection();
    } else {
      values();
    }
    guard();
    tokens.expectSemicolon();
  }

  private void values() {
    if (tokens.accept("default")) {
      tokens.accept("sequence");
    } else if (tokens.at("{")) {
      valueSet();
      filter();
    } else if (tokens.at("(")) {
      do {
        transitions();
      } while (tokens.accept(","));
    } else {
      parser.expressions.expression();
    }
  }

  private void valueSet() {
    tokens.expect("{");
    tokens.commaSeparated(parser.expressions::setMember);
    tokens.expect("}");
  }

  private void filter() {
    if (tokens.accept("with")) {
      parser.expressions.parenthesized();
    }
  }

  private void transitions() {
    tokens.expect("(");
    do {
      tokens.commaSeparated(parser.expressions::setMember);
      parser.verification.repetitions();
    } while (tokens.acceptPair("=", ">"));
    tokens.expect(")");
  }

  /** A choice among the bins of a cross. No tree is kept, so precedence does not matter. */
  private void selection() {
    tokens.enter();
    do {
      tokens.accept("!");
      if (tokens.accept("(")) {
        selection();
        tokens.expect(")");
      } else if (tokens.accept("binsof")) {
        parser.expressions.parenthesized();
        if (tokens.accept("intersect")) {
          valueSet();
        }
      } else {
        parser.expressions.operand();
      }
      filter();
      if (tokens.accept("matches")) {
        parser.expressions.operand();
      }
    } while (tokens.accept("&&") || tokens.accept("||"));
    tokens.leave();
  }
}
