package weft.verilog.lex;

import weft.base.SourceFile;
import weft.base.Span;

/**
 * One token. Tokens from a macro's body lie where the macro was used.
 *
 * @param text the spelling; without the backslash of an escaped name or the tick of a directive
 */
public record Token(Kind kind, String text, SourceFile file, int start, int end, Gap gap) {
  /** The class of a token. Keywords and symbols are told apart by their text. */
  public enum Kind {
    IDENTIFIER,
    SYSTEM_NAME,
    KEYWORD,
    SYMBOL,
    /** Decimal digits. */
    INTEGER,
    /** A base such as {@code 'sh}, with the digits that touch it. */
    BASED,
    /** One of {@code '0 '1 'x 'z}. */
    FILL,
    REAL,
    TIME,
    STRING,
    DIRECTIVE,
    /** A comment addressed to synthesis; the text is what follows its keyword. */
    PRAGMA,
    /** Not a token of the language; the text says why. Harmless in text that is skipped. */
    MALFORMED,
    /** Stands for something already reported. */
    ERROR,
    END
  }

  /** What separates a token from the one before it. */
  public enum Gap {
    NONE,
    SPACE,
    /** A line end under a backslash, which continues a macro's definition. */
    CONTINUATION,
    LINE
  }

  public Span span() {
    return new Span(file, start, end);
  }

  /** The text of a keyword or symbol, and the empty string for any other token. */
  public String key() {
    return kind == Kind.KEYWORD || kind == Kind.SYMBOL ? text : "";
  }

  public boolean is(String key) {
    return key().equals(key);
  }

  /** Whether this is a name or a keyword, which the preprocessor does not tell apart. */
  boolean isWord() {
    return kind == Kind.IDENTIFIER || kind == Kind.KEYWORD;
  }

  /** The token as it would be written. */
  public String spelling() {
    return kind == Kind.DIRECTIVE ? "`" + text : text;
  }

  Token placedAt(Token place) {
    return new Token(kind, text, place.file, place.start, place.end, gap);
  }

  Token withGap(Gap newGap) {
    return newGap == gap ? this : new Token(kind, text, file, start, end, newGap);
  }

  /** Another token in the same place. */
  public Token as(Kind newKind, String newText) {
    return new Token(newKind, newText, file, start, end, gap);
  }
}
