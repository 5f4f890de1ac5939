package weft.vhdl.parse;

/**
 * One lexical element.
 *
 * @param text an identifier in the form in which it is compared, a reserved word in lower case, the
 *     characters of a string, or else as written
 */
record Token(Kind kind, String text, int start, int end) {
  enum Kind {
    /** A reserved word or a delimiter. */
    FIXED,
    IDENTIFIER,
    NUMBER,
    CHARACTER,
    STRING,
    BIT_STRING,
    END
  }

  boolean is(String fixed) {
    return kind == Kind.FIXED && text.equals(fixed);
  }

  /** Whether it is a word that is reserved only where the grammar has a place for it. */
  boolean isWord(String word) {
    return kind == Kind.IDENTIFIER && text.equals(word);
  }

  /** The reserved word or delimiter, to switch on; empty for any other token. */
  String fixed() {
    return kind == Kind.FIXED ? text : "";
  }
}
