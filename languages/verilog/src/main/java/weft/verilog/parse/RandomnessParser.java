package weft.verilog.parse;

import java.util.ArrayList;
import java.util.List;
import weft.verilog.lex.Token;

/** Constraints and random sequences (IEEE 1800, A.1.10 and A.6.12), of which nothing is kept. */
final class RandomnessParser {
  private final Parser parser;
  private final TokenCursor tokens;

  RandomnessParser(Parser parser, TokenCursor tokens) {
    this.parser = parser;
    this.tokens = tokens;
  }

  /** Constraints in braces. */
  void constraintBlock() {
    tokens.enter();
    tokens.expect("{");
    while (!tokens.accept("}")) {
      constraint();
    }
    tokens.leave();
  }

  private void constraintSet() {
    if (atBlock()) {
      constraintBlock();
    } else {
      tokens.enter();
      constraint();
      tokens.leave();
    }
  }

  /** A brace opens constraints, not a concatenation, if they end as constraints do. */
  private boolean atBlock() {
    return tokens.at("{") && tokens.endsLikeBlock();
  }

  private void constraint() {
    if (tokens.accept("if")) {
      parser.expressions.parenthesized();
      constraintSet();
      if (tokens.accept("else")) {
        constraintSet();
      }
    } else if (tokens.accept("foreach")) {
      loopHeader();
      constraintSet();
    } else if (!tokens.accept(";")) {
      simpleConstraint();
    }
  }

  private void simpleConstraint() {
    if (tokens.accept("solve")) {
      tokens.commaSeparated(parser.expressions::operand);
      tokens.expect("before");
      tokens.commaSeparated(parser.expressions::operand);
    } else if (tokens.accept("disable")) {
      tokens.expect("soft");
      parser.expressions.operand();
    } else if (tokens.accept("unique")) {
      tokens.expect("{");
      tokens.commaSeparated(parser.expressions::setMember);
      tokens.expect("}");
    } else {
      tokens.accept("soft");
      parser.expressions.withoutImplication();
      if (tokens.accept("->")) {
        constraintSet();
        return;
      }
      if (tokens.accept("<->")) {
        parser.expressions.expression();
      }
      distribution();
    }
    tokens.expectSemicolon();
  }

  private void loopHeader() {
    tokens.expect("(");
    do {
      if (!tokens.accept("this") && !tokens.accept("super") && !tokens.accept("local")) {
        tokens.identifier();
      }
      while (tokens.accept("[")) {
        do {
          if (!tokens.at(",") && !tokens.at("]")) {
            parser.expressions.expression();
          }
        } while (tokens.accept(","));
        tokens.expect("]");
      }
    } while (tokens.accept(".") || tokens.accept("::"));
    tokens.expect(")");
  }

  /** The weights that may follow an expression. */
  void distribution() {
    if (!tokens.accept("dist")) {
      return;
    }
    tokens.expect("{");
    do {
      if (!tokens.accept("default")) {
        parser.expressions.setMember();
      }
      if (tokens.acceptPair(":", "=") || tokens.acceptPair(":", "/")) {
        parser.expressions.expression();
      }
    } while (tokens.accept(","));
    tokens.expect("}");
  }

  /** What follows the keyword {@code randsequence}. */
  void sequence(Token keyword) {
    tokens.expect("(");
    tokens.optionalIdentifier();
    tokens.expect(")");
    tokens.until(keyword, "endsequence", this::production);
  }

  private void production() {
    if (!tokens.peek(1).is(":") && !tokens.peek(1).is("(") && !tokens.accept("void")) {
      parser.types.dataType();
    }
    tokens.identifier();
    if (tokens.at("(")) {
      parser.declarations.formals();
    }
    tokens.expect(":");
    do {
      rule();
    } while (tokens.accept("|"));
    tokens.expectSemicolon();
  }

  private void rule() {
    if (tokens.accept("rand")) {
      tokens.expect("join");
      if (tokens.at("(")) {
        parser.expressions.parenthesized();
      }
    }
    do {
      step();
    } while (!tokens.at("|") && !tokens.at(";") && !tokens.at(":"));
    if (tokens.acceptPair(":", "=")) {
      parser.expressions.operand();
      if (tokens.at("{")) {
        code();
      }
    }
  }

  private void step() {
    Token first = tokens.peek();
    if (tokens.at("{")) {
      code();
    } else if (tokens.accept("if")) {
      parser.expressions.parenthesized();
      call();
      if (tokens.accept("else")) {
        call();
      }
    } else if (tokens.accept("case")) {
      parser.expressions.parenthesized();
      tokens.until(first, "endcase", this::choice);
    } else {
      if (tokens.accept("repeat")) {
        parser.expressions.parenthesized();
      }
      call();
    }
  }

  private void choice() {
    parser.statements.caseLabels();
    call();
    tokens.expectSemicolon();
  }

  private void call() {
    tokens.identifier();
    if (tokens.at("(")) {
      parser.expressions.arguments();
    }
  }

  private void code() {
    tokens.expect("{");
    while (!tokens.accept("}")) {
      if (!parser.declarations.blockDeclaration(List.of(), new ArrayList<>())) {
        parser.statements.statement();
      }
    }
  }
}
