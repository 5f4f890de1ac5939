package weft.netlist.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The words, quoted strings and punctuation marks of a text, with a position among them. */
final class Tokens {
  private static final String END = "the end of the text";

  private final List<Token> tokens = new ArrayList<>();
  private int position;

  private record Token(String text, boolean quoted, int line) {}

  Tokens(String text) {
    int line = 0;
    for (String content : text.lines().toList()) {
      line++;
      int at = 0;
      while (at < content.length() && content.charAt(at) != ';') {
        at = scan(content, at, line);
      }
    }
    tokens.add(new Token(END, false, line));
  }

  /** A name as it must be written to be read back as one token. */
  static String spell(String name) {
    boolean plain = !name.isEmpty() && name.chars().allMatch(Tokens::isWordPart);
    return plain ? name : quote(name);
  }

  static String quote(String text) {
    String escaped =
        text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r");
    return '"' + escaped + '"';
  }

  /** The spelling of an enum constant. */
  static String keyword(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static boolean isWordPart(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$' || c == '.' || c == '-';
  }

  private int scan(String content, int start, int line) {
    char first = content.charAt(start);
    if (first == '"') {
      return scanString(content, start + 1, line);
    }
    int end = start + 1;
    while (isWordPart(first) && end < content.length() && isWordPart(content.charAt(end))) {
      end++;
    }
    if (!Character.isWhitespace(first)) {
      tokens.add(new Token(content.substring(start, end), false, line));
    }
    return end;
  }

  private int scanString(String content, int start, int line) {
    StringBuilder text = new StringBuilder();
    int at = start;
    while (at < content.length()) {
      char c = content.charAt(at++);
      if (c == '"') {
        tokens.add(new Token(text.toString(), true, line));
        return at;
      }
      if (c == '\\' && at < content.length()) {
        char escaped = content.charAt(at++);
        c =
            switch (escaped) {
              case 'n' -> '\n';
              case 'r' -> '\r';
              default -> escaped;
            };
      }
      text.append(c);
    }
    throw new IllegalArgumentException("line " + line + ": the string has no end");
  }

  int position() {
    return position;
  }

  void moveTo(int earlier) {
    position = earlier;
  }

  boolean atEnd() {
    return position == tokens.size() - 1;
  }

  boolean atString() {
    return tokens.get(position).quoted();
  }

  boolean at(String text) {
    return !atString() && tokens.get(position).text().equals(text);
  }

  boolean accept(String text) {
    boolean found = at(text);
    position += found ? 1 : 0;
    return found;
  }

  void expect(String text) {
    if (!accept(text)) {
      throw error("expected '" + text + "', found '" + tokens.get(position).text() + "'");
    }
  }

  String next() {
    if (atEnd()) {
      throw error("unexpected end");
    }
    return tokens.get(position++).text();
  }

  int number() {
    String text = next();
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException _) {
      throw error("expected a number, found '" + text + "'");
    }
  }

  <E extends Enum<E>> E oneOf(E[] constants) {
    for (E constant : constants) {
      if (accept(keyword(constant))) {
        return constant;
      }
    }
    throw error("unexpected '" + next() + "'");
  }

  /** An error on the line of the last token read. */
  IllegalArgumentException error(String message) {
    int line = tokens.get(Math.max(0, position - 1)).line();
    return new IllegalArgumentException("line " + line + ": " + message);
  }
}
