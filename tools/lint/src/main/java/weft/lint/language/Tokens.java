package weft.lint.language;

import java.util.ArrayList;
import java.util.List;
import weft.base.SourceFile;
import weft.base.Span;
import weft.lint.rule.Refusal;

/** The tokens of a rule file, and the place that reading has reached. */
final class Tokens {
  private static final int MAX_DIGITS = 100;

  private final SourceFile file;
  private final List<Token> tokens = new ArrayList<>();
  private int position;

  Tokens(SourceFile file) {
    this.file = file;
    String text = file.text();
    int at = 0;
    while (at < text.length()) {
      at = scan(text, at);
    }
    int end = text.stripTrailing().length();
    tokens.add(new Token(Token.Type.END, "", new Span(file, end, end)));
  }

  /** Takes what starts at an offset, and returns the offset after it. */
  private int scan(String text, int start) {
    char first = text.charAt(start);
    if (Character.isWhitespace(first) || Character.isSpaceChar(first)) {
      return start + 1;
    }
    if (text.startsWith("--", start)) {
      return file.lineSpan(file.line(start)).end();
    }
    if (first == '"') {
      return scanString(text, start);
    }
    if (":,()".indexOf(first) >= 0) {
      return add(Token.Type.PUNCTUATION, String.valueOf(first), start, start + 1);
    }
    int end = start;
    while (isInWord(text, end) || (text.startsWith("-", end) && isInWord(text, end + 1))) {
      end++;
    }
    String word = text.substring(start, end);
    boolean isInteger = word.matches("-?[0-9]+");
    if (word.isEmpty() || (first == '-' && !isInteger)) {
      throw RuleProblem.BAD_CHARACTER.refuse(new Span(file, start, start + 1), first);
    }
    if (isInteger && word.length() > MAX_DIGITS) {
      throw RuleProblem.TOO_LARGE.refuse(
          new Span(file, start, end), "this number's length", MAX_DIGITS);
    }
    return add(isInteger ? Token.Type.INTEGER : Token.Type.WORD, word, start, end);
  }

  private static boolean isInWord(String text, int at) {
    return at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_');
  }

  private int scanString(String text, int start) {
    int close = text.indexOf('"', start + 1);
    if (close < 0) {
      throw RuleProblem.OPEN_STRING.refuse(new Span(file, start, start + 1));
    }
    StringBuilder joined = new StringBuilder();
    boolean isAfterBreak = false;
    for (char c : text.substring(start + 1, close).toCharArray()) {
      if (c == '\n' && !isAfterBreak) {
        while (!joined.isEmpty() && Character.isWhitespace(joined.charAt(joined.length() - 1))) {
          joined.setLength(joined.length() - 1);
        }
        joined.append(' ');
        isAfterBreak = true;
      } else if (!isAfterBreak || !Character.isWhitespace(c)) {
        joined.append(c);
        isAfterBreak = false;
      }
    }
    return add(Token.Type.STRING, joined.toString(), start, close + 1);
  }

  private int add(Token.Type type, String text, int start, int end) {
    tokens.add(new Token(type, text, new Span(file, start, end)));
    return end;
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  Token next() {
    Token token = peek();
    position++;
    return token;
  }

  boolean at(String word) {
    return peek().is(word);
  }

  boolean atEnd() {
    return peek().type() == Token.Type.END;
  }

  boolean accept(String word) {
    boolean isThere = at(word);
    if (isThere) {
      next();
    }
    return isThere;
  }

  void expect(String word) {
    if (!accept(word)) {
      throw expected("'" + word + "'", List.of());
    }
  }

  Token word(String what) {
    if (peek().type() != Token.Type.WORD) {
      throw expected(what, List.of());
    }
    return next();
  }

  /** The error for the next token; the caller throws it. */
  Refusal expected(String what, List<String> choices) {
    return RuleProblem.EXPECTED.refuse(peek(), choices, what, peek().description());
  }
}
