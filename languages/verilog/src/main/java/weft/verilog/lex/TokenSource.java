package weft.verilog.lex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tokens still to be preprocessed: the rest of a file, or of one use of a macro. */
final class TokenSource {
  /** The number of files that are open down to here. */
  final int includeDepth;

  /** The number of macros being expanded down to here. */
  final int macroDepth;

  /** Whether these tokens were read before, so that they count against the limit of expansion. */
  final boolean isRepeat;

  private final List<Token> tokens;
  private int next;

  TokenSource(List<Token> tokens, int includeDepth, int macroDepth, boolean isRepeat) {
    this.tokens = tokens;
    this.includeDepth = includeDepth;
    this.macroDepth = macroDepth;
    this.isRepeat = isRepeat;
  }

  /** The source for the expansion of a macro that is used in this one. */
  TokenSource expansion(List<Token> expanded) {
    return new TokenSource(expanded, includeDepth, macroDepth + 1, false);
  }

  boolean hasNext() {
    return next < tokens.size();
  }

  Token peek() {
    return tokens.get(next);
  }

  Token next() {
    return tokens.get(next++);
  }

  /** The next token if it is on the current line. */
  @Nullable Token nextOnLine() {
    return hasNext() && peek().gap() != Token.Gap.LINE ? next() : null;
  }

  List<Token> restOfLine() {
    List<Token> rest = new ArrayList<>();
    for (Token token = nextOnLine(); token != null; token = nextOnLine()) {
      rest.add(token);
    }
    return rest;
  }
}
