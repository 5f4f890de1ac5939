package weft.verilog.lex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weft.base.SourceFile;
import weft.base.Span;
import weft.verilog.lex.Token.Gap;
import weft.verilog.lex.Token.Kind;

/** Splits text into the tokens of SystemVerilog. It reports nothing: bad text is a token too. */
public final class Lexer {
  private static final List<String> PRAGMA_KEYWORDS =
      List.of("synthesis", "synopsys", "pragma", "exemplar");
  private static final List<String> TIME_UNITS = List.of("s", "ms", "us", "ns", "ps", "fs", "step");

  /** For each first character, the symbols that start with it, longest first. */
  private static final String[][] SYMBOLS =
      byFirstCharacter(
          """
          <<<= >>>= === !== ==? !=? <<< >>> <<= >>= <-> ->> |-> |=> == != <= >= && || ** << >> \
          ~& ~| ~^ ^~ +: -: ++ -- += -= *= /= %= &= |= ^= -> :: .* ## + - * / % & | ^ ~ ! < > = \
          ? : ; , . ( ) [ ] { } # @\
          """);

  private final SourceFile file;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private final Spellings spellings;
  private int position;
  private Gap gap = Gap.LINE;
  private boolean inAttribute;
  private boolean inDefinition;

  private Lexer(SourceFile file) {
    this.file = file;
    this.text = file.text();
    this.spellings = new Spellings(text);
  }

  /** The tokens of a file, with no end mark. */
  public static List<Token> tokenize(SourceFile file) {
    return tokenize(new Span(file, 0, file.text().length()));
  }

  /** The tokens of whole lines of a file. The last is malformed if it goes on beyond them. */
  public static List<Token> tokenize(Span lines) {
    Lexer lexer = new Lexer(lines.file());
    lexer.position = lines.start();
    while (lexer.position < lines.end()) {
      lexer.step();
    }
    if (lines.end() < lexer.text.length()
        && (lexer.position > lines.end() || lexer.gap != Gap.LINE)) {
      lexer.add(Kind.MALFORMED, "this goes on", lexer.position);
    }
    return lexer.tokens;
  }

  private static String[][] byFirstCharacter(String symbols) {
    String[][] table = new String[128][0];
    for (String symbol : symbols.split(" ", -1)) {
      String[] row = table[symbol.charAt(0)];
      row = Arrays.copyOf(row, row.length + 1);
      row[row.length - 1] = symbol.intern();
      table[symbol.charAt(0)] = row;
    }
    return table;
  }

  private void step() {
    char c = text.charAt(position);
    switch (c) {
      case '\n' -> {
        position++;
        gap = Gap.LINE;
        inDefinition = false;
      }
      case ' ', '\t', '\f', '\r', 0x0b, 0xa0, 0x3000 -> skipTo(blanksEnd(position + 1), Gap.SPACE);
      case '/' -> slash();
      case '"' -> string();
      case '\'' -> apostrophe();
      case '`' -> tick();
      case '\\' -> backslash();
      case '$' -> dollar();
      case '(' -> openParenthesis();
      default -> {
        if (isLetter(c)) {
          word();
        } else if (isDigit(c)) {
          number();
        } else {
          symbol(c);
        }
      }
    }
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }

  private void skipTo(int end, Gap skipped) {
    position = end;
    if (skipped.compareTo(gap) > 0) {
      gap = skipped;
    }
  }

  private void add(Kind kind, String spelling, int end) {
    tokens.add(new Token(kind, spelling, file, position, end, gap));
    position = end;
    gap = Gap.NONE;
  }

  private void add(Kind kind, int end) {
    add(kind, spellings.between(position, end), end);
  }

  private int wordEnd(int from) {
    int end = from;
    for (char c = at(end); isLetter(c) || isDigit(c) || c == '$'; c = at(end)) {
      end++;
    }
    return end;
  }

  private int digitsEnd(int from) {
    int end = from;
    while (isDigit(at(end)) || at(end) == '_') {
      end++;
    }
    return end;
  }

  private int blanksEnd(int from) {
    int end = from;
    while (at(end) == ' ' || at(end) == '\t') {
      end++;
    }
    return end;
  }

  private void word() {
    int end = wordEnd(position);
    String word = spellings.between(position, end);
    add(
        word.charAt(0) >= 'a' && KeywordSet.isKeyword(word) ? Kind.KEYWORD : Kind.IDENTIFIER,
        word,
        end);
  }

  private void dollar() {
    int end = wordEnd(position + 1);
    add(end == position + 1 ? Kind.SYMBOL : Kind.SYSTEM_NAME, end);
  }

  private void number() {
    int end = digitsEnd(position);
    Kind kind = Kind.INTEGER;
    if (at(end) == '.' && isDigit(at(end + 1))) {
      end = digitsEnd(end + 1);
      kind = Kind.REAL;
    }
    if (at(end) == 'e' || at(end) == 'E') {
      int exponent = at(end + 1) == '-' || at(end + 1) == '+' ? end + 2 : end + 1;
      if (isDigit(at(exponent))) {
        end = digitsEnd(exponent);
        kind = Kind.REAL;
      }
    }
    if (isLetter(at(end)) && TIME_UNITS.contains(text.substring(end, wordEnd(end)))) {
      end = wordEnd(end);
      kind = Kind.TIME;
    }
    add(kind, end);
  }

  private void apostrophe() {
    int base = at(position + 1) == 's' || at(position + 1) == 'S' ? position + 2 : position + 1;
    if ("bodhBODH".indexOf(at(base)) >= 0) {
      add(Kind.BASED, basedDigitsEnd(base + 1));
    } else if ("01xzXZ".indexOf(at(position + 1)) >= 0 && wordEnd(position + 1) == position + 2) {
      add(Kind.FILL, position + 2);
    } else {
      add(Kind.SYMBOL, at(position + 1) == '{' ? position + 2 : position + 1);
    }
  }

  /** A word that is no run of digits is left alone: it may be a macro's argument. */
  private int basedDigitsEnd(int from) {
    boolean isDecimal = Character.toLowerCase(at(from - 1)) == 'd';
    int end = from;
    while ("0123456789abcdefxzABCDEFXZ_?".indexOf(at(end)) >= 0) {
      if (isDecimal && end > from && at(end) == '?') {
        break;
      }
      end++;
    }
    return isLetter(at(end)) && !isDigit(at(from)) ? from : end;
  }

  private void string() {
    int end = position + 1;
    while (end < text.length() && at(end) != '"' && at(end) != '\n') {
      end += at(end) == '\\' ? 2 : 1;
    }
    if (at(end) == '"') {
      add(Kind.STRING, end + 1);
    } else {
      add(Kind.MALFORMED, "this string is not closed on its line", Math.min(end, text.length()));
    }
  }

  private void tick() {
    if (at(position + 1) == '`' || at(position + 1) == '"') {
      add(Kind.SYMBOL, position + 2);
    } else if (text.startsWith("`\\`\"", position)) {
      add(Kind.SYMBOL, position + 4);
    } else if (isLetter(at(position + 1))) {
      int end = wordEnd(position + 1);
      String name = spellings.between(position + 1, end);
      inDefinition |= name.equals("define");
      add(Kind.DIRECTIVE, name, end);
    } else if (at(position + 1) == '\\') {
      int end = escapedEnd(position + 2);
      add(Kind.DIRECTIVE, spellings.between(position + 2, end), end);
    } else {
      add(Kind.MALFORMED, "a directive or macro name must follow '`'", position + 1);
    }
  }

  private void backslash() {
    int afterBlanks = blanksEnd(position + 1);
    if (at(afterBlanks) == '\n') {
      skipTo(afterBlanks + 1, Gap.CONTINUATION);
    } else if (at(position + 1) <= ' ') {
      add(Kind.MALFORMED, "a name must follow '\\'", position + 1);
    } else {
      int end = escapedEnd(position + 1);
      add(Kind.IDENTIFIER, spellings.between(position + 1, end), end);
    }
  }

  private int escapedEnd(int from) {
    int end = from;
    while (at(end) > ' ' && !(inDefinition && text.startsWith("`\"", end))) {
      end++;
    }
    return end;
  }

  private void openParenthesis() {
    int next = position + 2;
    if (at(position + 1) == '*') {
      while (Character.isWhitespace(at(next))) {
        next++;
      }
      if (at(next) != ')') {
        inAttribute = true;
        add(Kind.SYMBOL, "(*", position + 2);
        return;
      }
    }
    add(Kind.SYMBOL, "(", position + 1);
  }

  private void symbol(char first) {
    if (inAttribute && first == '*' && at(position + 1) == ')') {
      inAttribute = false;
      add(Kind.SYMBOL, "*)", position + 2);
      return;
    }
    if (first < SYMBOLS.length) {
      for (String symbol : SYMBOLS[first]) {
        if (symbol.length() == 1 || text.startsWith(symbol, position)) {
          add(Kind.SYMBOL, symbol, position + symbol.length());
          return;
        }
      }
    }
    int codePoint = text.codePointAt(position);
    String reason = "the character U+%04X cannot stand here".formatted(codePoint);
    add(Kind.MALFORMED, reason, position + Character.charCount(codePoint));
  }

  private void slash() {
    switch (at(position + 1)) {
      case '/' -> lineComment();
      case '*' -> blockComment();
      default -> {
        // A macro may paste a comment together, so that it can hold the macro's arguments.
        int close = text.startsWith("/``*", position) ? text.indexOf("*``/", position) : -1;
        if (close < 0) {
          symbol('/');
        } else {
          skipTo(close + "*``/".length(), Gap.SPACE);
        }
      }
    }
  }

  private void lineComment() {
    int end = lineEnd(position);
    int body = pragmaBody(position + 2);
    if (inDefinition && at(end - 1) == '\\') {
      skipTo(end + 1, Gap.CONTINUATION);
    } else if (body < 0) {
      skipTo(end, Gap.SPACE);
    } else {
      while (at(end - 1) == '\\' && end < text.length()) {
        end = lineEnd(end + 1);
      }
      pragma(body, end, end);
    }
  }

  private int lineEnd(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  private void blockComment() {
    int close = text.indexOf("*/", position + 2);
    if (close < 0) {
      add(Kind.MALFORMED, "this comment is never closed", position + 2);
      position = text.length();
      return;
    }
    int body = pragmaBody(position + 2);
    if (body < 0 || body > close) {
      skipTo(close + 2, Gap.SPACE);
    } else {
      pragma(body, close, close + 2);
    }
  }

  private void pragma(int body, int bodyEnd, int end) {
    add(Kind.PRAGMA, text.substring(body, bodyEnd).replace("\\\n", " ").strip(), end);
    gap = Gap.SPACE;
  }

  /** Where a comment goes on after a keyword that addresses it to synthesis, or -1. */
  private int pragmaBody(int from) {
    int start = blanksEnd(from);
    for (String keyword : PRAGMA_KEYWORDS) {
      int end = start + keyword.length();
      if (Character.isWhitespace(at(end))
          && text.regionMatches(true, start, keyword, 0, keyword.length())) {
        return end;
      }
    }
    return -1;
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
