package weft.verilog.lex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;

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

  /** The names that a dot follows, perhaps after indices: all that a path may go through. */
  public Set<String> pathSteps() {
    Set<String> steps = new HashSet<>();
    Deque<String> indexed = new ArrayDeque<>();
    String name = "";
    for (Token token : tokens) {
      switch (token.key()) {
        case "." -> steps.add(name);
        case "[" -> indexed.push(name);
        case "]" -> name = indexed.isEmpty() ? "" : indexed.pop();
        default -> name = token.isWord() ? token.text() : "";
      }
    }
    return steps;
  }
}
