package weft.lint.language;

import java.util.Locale;
import weft.base.Span;

/**
 * One element of a rule file.
 *
 * @param text as written; for a string, what stands between its quotes, on one line
 */
record Token(Type type, String text, Span span) {
  enum Type {
    WORD,
    INTEGER,
    STRING,
    PUNCTUATION,
    END
  }

  /** The form in which words are compared. */
  String key() {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Whether it is a word, in any letter case, or a mark. */
  boolean is(String expected) {
    return type != Type.STRING && text.equalsIgnoreCase(expected);
  }

  String description() {
    return switch (type) {
      case END -> "the end of the file";
      case STRING -> "a string";
      case WORD, INTEGER, PUNCTUATION -> "'" + text + "'";
    };
  }
}
