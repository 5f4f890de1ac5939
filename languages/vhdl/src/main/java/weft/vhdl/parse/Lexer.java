package weft.vhdl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Span;

/** Splits a file into tokens, leaving out what pragmas and directives switch off. */
final class Lexer {
  private static final String[] LONG_DELIMITERS = {
    "?/=", "?<=", "?>=", "=>", "**", ":=", "/=", ">=", "<=", "<>", "??", "?=", "?<", "?>", "<<",
    ">>"
  };
  private static final String DELIMITERS = "&()*+,-./:;<=>|[]?@^{}";
  private static final Set<String> BASES =
      Set.of("b", "o", "x", "d", "ub", "uo", "ux", "sb", "so", "sx");
  private static final int MAX_ERRORS = 20;

  private final SourceFile file;
  private final String text;
  private final Set<String> reserved;
  private final Directives directives;
  private final Diagnostics diagnostics;
  private final List<Token> tokens = new ArrayList<>();
  private int at;

  private Lexer(SourceFile file, ReservedWords words, Directives directives, Diagnostics sink) {
    this.file = file;
    this.text = file.text();
    this.reserved = words.words();
    this.directives = directives;
    this.diagnostics = sink;
  }

  /** The last token is always {@link Token.Kind#END}. */
  static List<Token> tokenize(
      SourceFile file, ReservedWords words, boolean obeysSynthesisOff, Diagnostics diagnostics) {
    Directives directives = new Directives(obeysSynthesisOff, diagnostics);
    return new Lexer(file, words, directives, diagnostics).run();
  }

  private List<Token> run() {
    while (at < text.length() && diagnostics.errorCount() < MAX_ERRORS) {
      while (at < text.length() && isSpace(text.charAt(at))) {
        at++;
      }
      if (at < text.length()) {
        scan(text.charAt(at));
      }
    }
    directives.finish();
    tokens.add(new Token(Token.Kind.END, "", text.length(), text.length()));
    return tokens;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\u00a0' || c == '\ufeff';
  }

  private void scan(char c) {
    int start = at;
    if (Character.isLetter(c)) {
      word(start);
    } else if (isDigit(c)) {
      number();
    } else if (c == '-' && peek(1) == '-') {
      at = lineEnd();
      directives.comment(new Span(file, start, at));
    } else if (c == '/' && peek(1) == '*') {
      blockComment();
    } else if (c == '"' || c == '%') {
      add(Token.Kind.STRING, quoted(c, "string"), start);
    } else if (c == '\\') {
      extendedIdentifier();
    } else if (c == '\'') {
      tickOrCharacter();
    } else if (c == '`') {
      at = lineEnd();
      if (!directives.directive(new Span(file, start, at))) {
        at = text.length();
      }
    } else {
      delimiter(c);
    }
  }

  /** An identifier or reserved word, or the base of a bit string that began at {@code start}. */
  private void word(int start) {
    int letters = at;
    while (Character.isLetter(peek(0)) || isDigit(peek(0)) || peek(0) == '_') {
      at++;
    }
    String word = text.substring(letters, at).toLowerCase(Locale.ROOT);
    if (isQuote(peek(0)) && BASES.contains(word)) {
      String width = text.substring(start, letters);
      String digits = quoted(peek(0), "bit string");
      add(Token.Kind.BIT_STRING, width + word + '"' + digits, start);
      return;
    }
    if (letters > start) {
      addAsWritten(Token.Kind.NUMBER, start, letters);
    }
    add(reserved.contains(word) ? Token.Kind.FIXED : Token.Kind.IDENTIFIER, word, letters);
  }

  private void addAsWritten(Token.Kind kind, int start, int end) {
    if (directives.isReading()) {
      tokens.add(new Token(kind, text.substring(start, end), start, end));
    }
  }

  private void number() {
    int start = at;
    skipDigits();
    if (Character.isLetter(peek(0)) && !isAtExponent()) {
      word(start);
      return;
    }
    if (peek(0) == '#' || (peek(0) == ':' && isBasedWithColons())) {
      char mark = peek(0);
      at = endOfBasedDigits();
      at += peek(0) == mark ? 1 : 0;
    } else if (peek(0) == '.' && isDigit(peek(1))) {
      at++;
      skipDigits();
    }
    if (isAtExponent()) {
      at += 2;
      skipDigits();
    }
    addAsWritten(Token.Kind.NUMBER, start, at);
  }

  /** The colon may replace the number sign (IEEE 1076-1993, 13.10). */
  private boolean isBasedWithColons() {
    int end = endOfBasedDigits();
    return end > at + 1 && peek(end - at) == ':' && peek(end - at + 1) != '=';
  }

  private int endOfBasedDigits() {
    int ahead = 1;
    while (Character.isLetterOrDigit(peek(ahead)) || peek(ahead) == '_' || peek(ahead) == '.') {
      ahead++;
    }
    return at + ahead;
  }

  private boolean isAtExponent() {
    boolean isSigned = peek(1) == '+' || peek(1) == '-';
    return (peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(isSigned ? 2 : 1));
  }

  private void skipDigits() {
    while (isDigit(peek(0)) || peek(0) == '_') {
      at++;
    }
  }

  private void extendedIdentifier() {
    int start = at;
    quoted('\\', "extended identifier");
    addAsWritten(Token.Kind.IDENTIFIER, start, at);
  }

  /** The text between two quotes, in which a doubled quote is one. */
  private String quoted(char quote, String what) {
    int start = at++;
    StringBuilder content = new StringBuilder();
    while (at < text.length() && peek(0) != '\n') {
      char c = text.charAt(at++);
      if (c == quote && peek(0) != quote) {
        return content.toString();
      }
      at += c == quote ? 1 : 0;
      content.append(c);
    }
    report(SyntaxProblem.UNCLOSED, start, start + 1, what, "end on its line");
    return content.toString();
  }

  private void tickOrCharacter() {
    int start = at;
    Token previous = tokens.isEmpty() ? null : tokens.getLast();
    boolean followsName =
        previous != null
            && (previous.kind() == Token.Kind.IDENTIFIER || previous.is(")") || previous.is("]"))
            && (previous.end() == at || peek(1) == '(');
    if (peek(2) == '\'' && peek(1) != '\n' && !followsName) {
      at += 3;
      addAsWritten(Token.Kind.CHARACTER, start, at);
    } else {
      at++;
      add(Token.Kind.FIXED, "'", start);
    }
  }

  private void blockComment() {
    int start = at;
    int close = text.indexOf("*/", at + 2);
    if (close < 0) {
      report(SyntaxProblem.UNCLOSED, start, start + 2, "comment", "'*/'");
      at = text.length();
    } else {
      at = close + 2;
      directives.comment(new Span(file, start, close));
    }
  }

  private void delimiter(char c) {
    int start = at;
    if (DELIMITERS.indexOf(peek(1)) >= 0) {
      for (String delimiter : LONG_DELIMITERS) {
        if (text.startsWith(delimiter, at)) {
          at += delimiter.length();
          add(Token.Kind.FIXED, delimiter, start);
          return;
        }
      }
    }
    at++;
    if (c == '!') {
      add(Token.Kind.FIXED, "|", start);
    } else if (DELIMITERS.indexOf(c) >= 0) {
      addAsWritten(Token.Kind.FIXED, start, at);
    } else {
      String shown = c < 127 ? "'" + c + "'" : String.format(Locale.ROOT, "U+%04X", (int) c);
      report(SyntaxProblem.BAD_CHARACTER, start, at, shown);
    }
  }

  private void add(Token.Kind kind, String content, int start) {
    if (directives.isReading()) {
      tokens.add(new Token(kind, content, start, at));
    }
  }

  private void report(SyntaxProblem problem, int start, int end, Object... arguments) {
    if (directives.isReading()) {
      diagnostics.report(problem, new Span(file, start, end), arguments);
    }
  }

  private int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '%';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
