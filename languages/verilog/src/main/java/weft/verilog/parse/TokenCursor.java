package weft.verilog.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.Diagnostics;
import weft.base.Span;
import weft.verilog.lex.KeywordSet;
import weft.verilog.lex.Token;
import weft.verilog.lex.Token.Kind;
import weft.verilog.syntax.Identifier;

/** The parser's place in the tokens, with error reporting and recovery. */
final class TokenCursor {
  private static final int MAX_DEPTH = 10_000;
  private static final int MAX_ERRORS = 20;

  /** Abandons the construct being parsed. The error has been reported. */
  static final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private SyntaxError() {
      super(null, null, false, false);
    }
  }

  private final Token[] tokens;
  private final boolean isSystemVerilog;
  private final Diagnostics diagnostics;
  private int position;
  private int depth;
  private int firstErrorPosition = Integer.MAX_VALUE;
  private int lastErrorPosition = -1;

  TokenCursor(List<Token> source, KeywordSet keywords, Diagnostics diagnostics) {
    this.isSystemVerilog = keywords.isSystemVerilog();
    this.diagnostics = diagnostics;
    this.tokens = new Token[source.size()];
    for (int i = 0; i < tokens.length; i++) {
      tokens[i] = keywords.restrict(source.get(i));
    }
  }

  boolean isSystemVerilog() {
    return isSystemVerilog;
  }

  int position() {
    return position;
  }

  /** How far parsing got before the first error; the largest int if there is none. */
  int firstErrorPosition() {
    return firstErrorPosition;
  }

  Token peek() {
    return tokens[position];
  }

  Token peek(int ahead) {
    return tokens[Math.min(position + ahead, tokens.length - 1)];
  }

  Token previous() {
    return tokens[Math.max(0, position - 1)];
  }

  Token next() {
    Token token = tokens[position];
    position = Math.min(position + 1, tokens.length - 1);
    return token;
  }

  String key() {
    return tokens[position].key();
  }

  boolean at(String key) {
    return key().equals(key);
  }

  boolean at(Kind kind) {
    return peek().kind() == kind;
  }

  boolean atEnd() {
    return position == tokens.length - 1;
  }

  boolean accept(String key) {
    boolean found = at(key);
    if (found) {
      position++;
    }
    return found;
  }

  /** Accepts a symbol of two characters that the lexer reads as two. */
  boolean acceptPair(String first, String second) {
    boolean found = at(first) && peek(1).is(second);
    if (found) {
      position += 2;
    }
    return found;
  }

  /** Whether the brace here holds statements or nothing, as opposed to values. */
  boolean endsLikeBlock() {
    int ahead = 1;
    while (peek(ahead).kind() != Kind.END
        && !peek(ahead).is("}")
        && !isStatementMark(peek(ahead))) {
      ahead = afterBrackets(ahead);
    }
    return ahead == 1 || isStatementMark(peek(ahead));
  }

  private static boolean isStatementMark(Token token) {
    return token.is(";") || token.is("->") || token.is("if") || token.is("foreach");
  }

  /** Accepts a word that has a meaning here without being reserved. */
  boolean acceptWord(String word) {
    boolean found = at(Kind.IDENTIFIER) && peek().text().equals(word);
    if (found) {
      position++;
    }
    return found;
  }

  Token expect(String key) {
    if (at(key)) {
      return next();
    }
    throw expected("'" + key + "'");
  }

  /** Expects a semicolon. One forgotten at the end of a line is reported and taken as read. */
  void expectSemicolon() {
    if (accept(";")) {
      return;
    }
    if (peek().gap() != Token.Gap.LINE || atEnd()) {
      throw expected("';'");
    }
    Token last = previous();
    Span place = new Span(last.file(), last.end(), last.end());
    error(SyntaxProblem.EXPECTED.at(place, "';'", describe(peek())));
  }

  Identifier identifier() {
    if (!at(Kind.IDENTIFIER)) {
      throw expected("a name");
    }
    Token token = next();
    return new Identifier(token.span(), token.text());
  }

  @Nullable Identifier optionalIdentifier() {
    return at(Kind.IDENTIFIER) ? identifier() : null;
  }

  /** Reads the label that may follow a closing keyword, which must repeat the name. */
  void endLabel(@Nullable Identifier name) {
    if (accept(":") && !accept("new")) {
      Identifier label = identifier();
      if (name == null || !name.text().equals(label.text())) {
        Object opening = name == null ? "an unnamed block" : name;
        error(SyntaxProblem.LABEL_MISMATCH.at(label.span(), label, opening));
      }
    }
  }

  /** One or more elements between commas. */
  <T> List<T> commaSeparated(Supplier<T> element) {
    List<T> elements = new ArrayList<>(2);
    do {
      elements.add(element.get());
    } while (accept(","));
    return elements;
  }

  /** From a token up to the last one read. */
  Span spanFrom(Token first) {
    Token last = previous();
    boolean isForward = last.file() == first.file() && last.end() >= first.end();
    return new Span(first.file(), first.start(), isForward ? last.end() : first.end());
  }

  void enter() {
    if (++depth > MAX_DEPTH) {
      throw giveUp(SyntaxProblem.TOO_DEEP.at(peek().span(), MAX_DEPTH));
    }
  }

  void leave() {
    depth--;
  }

  void requireSystemVerilog(String construct) {
    if (!isSystemVerilog) {
      error(SyntaxProblem.NEEDS_SYSTEM_VERILOG.at(peek().span(), construct));
    }
  }

  void warn(Diagnostic warning) {
    diagnostics.report(warning);
  }

  /** Reports an error, unless it only follows from the one before. Too many end the file. */
  void error(Diagnostic problem) {
    boolean isEcho =
        position == lastErrorPosition || at(Kind.ERROR) || previous().kind() == Kind.ERROR;
    firstErrorPosition = Math.min(firstErrorPosition, position);
    lastErrorPosition = position;
    if (!isEcho) {
      diagnostics.report(problem);
    }
    if (diagnostics.errorCount() >= MAX_ERRORS) {
      skipToEnd();
      throw new SyntaxError();
    }
  }

  SyntaxError fail(Diagnostic problem) {
    error(problem);
    return new SyntaxError();
  }

  SyntaxError expected(String what) {
    return fail(SyntaxProblem.EXPECTED.at(peek().span(), what, describe(peek())));
  }

  /** Reports an error and abandons the rest of the file. */
  SyntaxError giveUp(Diagnostic problem) {
    error(problem);
    skipToEnd();
    return new SyntaxError();
  }

  private void skipToEnd() {
    position = tokens.length - 1;
    lastErrorPosition = position;
  }

  private static String describe(Token token) {
    return switch (token.kind()) {
      case END -> "the end of the file";
      case KEYWORD -> "the keyword '" + token.text() + "'";
      default -> "'" + token.text().substring(0, Math.min(token.text().length(), 40)) + "'";
    };
  }

  /** Parses elements up to a closing keyword, and goes on after an error in any of them. */
  void until(Token opening, String closing, Runnable element) {
    while (!atEnd() && !isClosing(key())) {
      recovering(element);
    }
    close(opening, closing);
  }

  /** Expects the keyword that closes a construct. A missing one is reported and taken as read. */
  void close(Token opening, String closing) {
    if (!accept(closing)) {
      Diagnostic problem =
          SyntaxProblem.EXPECTED.at(peek().span(), "'" + closing + "'", describe(peek()));
      error(problem.withRemark(opening.span(), "to close this"));
    }
  }

  /** Parses one element. After an error in it, moves on to where the next may start. */
  void recovering(Runnable element) {
    int start = position;
    int outerDepth = depth;
    try {
      element.run();
    } catch (SyntaxError _) {
      depth = outerDepth;
      if (position == start) {
        next();
      }
      resynchronize();
    }
  }

  private void resynchronize() {
    while (!atEnd() && !isClosing(key()) && !isOpening(key())) {
      if (next().is(";")) {
        accept("else");
        break;
      }
    }
    lastErrorPosition = position;
  }

  private static boolean isOpening(String key) {
    return switch (key) {
      case "begin",
          "case",
          "casez",
          "casex",
          "always",
          "always_comb",
          "always_ff",
          "always_latch",
          "initial",
          "module",
          "function",
          "task",
          "generate" ->
          true;
      default -> false;
    };
  }

  static boolean isClosing(String key) {
    return key.startsWith("end") || key.startsWith("join");
  }

  /** The distance to the token after the bracket that opens at a distance. */
  int afterBrackets(int ahead) {
    int open = 0;
    int distance = ahead;
    do {
      Token token = peek(distance++);
      switch (token.key()) {
        case "(", "[", "{", "'{", "(*" -> open++;
        case ")", "]", "}", "*)" -> open--;
        default -> open = token.kind() == Kind.END || isClosing(token.key()) ? 0 : open;
      }
    } while (open > 0);
    return distance;
  }

  /** The distance to the first token at or after a distance that is not in square brackets. */
  int afterDimensions(int ahead) {
    int distance = ahead;
    while (peek(distance).is("[")) {
      distance = afterBrackets(distance);
    }
    return distance;
  }

  /** Passes over a bracket and what it holds. */
  void skipBrackets(String opening) {
    if (!at(opening)) {
      throw expected("'" + opening + "'");
    }
    position = Math.min(position + afterBrackets(0), tokens.length - 1);
  }

  /** Passes over everything up to and including a token, keeping brackets together. */
  void skipPast(String closing) {
    Token opening = peek();
    while (!accept(closing)) {
      if (atEnd() || at("endmodule")) {
        throw fail(SyntaxProblem.UNCLOSED.at(opening.span(), opening.text(), closing));
      }
      if (closing.equals(";") && (at("(") || at("{"))) {
        skipBrackets(key());
      } else {
        next();
      }
    }
  }
}
