package weft.verilog.lex;

import java.util.List;
import java.util.NavigableMap;

/**
 * A file with its includes and macros expanded.
 *
 * @param tokens ends with an end mark
 * @param pragmas the synthesis comments, in order
 * @param defaultNetTypes the value of {@code `default_nettype} from each token index on
 */
public record PreprocessedText(
    List<Token> tokens, List<Pragma> pragmas, NavigableMap<Integer, String> defaultNetTypes) {

  /** A synthesis comment, and the index of the token that follows it. */
  public record Pragma(Token comment, int position) {}
}
