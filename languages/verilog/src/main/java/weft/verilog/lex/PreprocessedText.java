package weft.verilog.lex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Value;

/**
 * A file with its includes and macros expanded.
 *
 * @param tokens ends with an end mark
 * @param pragmas the synthesis comments, in order
 * @param switches the comments that turn translation off and on
 * @param defaultNetTypes the value of {@code `default_nettype} from each token index on
 */
public record PreprocessedText(
    List<Token> tokens,
    List<Pragma> pragmas,
    List<Token> switches,
    NavigableMap<Integer, String> defaultNetTypes) {

  /** A synthesis comment, and the index of the token that follows it. */
  public record Pragma(Token comment, int position) {}

  /** The switches, as the directives that they are. */
  public Attributes switchesAsAttributes() {
    List<Attribute> all = new ArrayList<>();
    for (Token comment : switches) {
      String name = comment.text().replaceFirst("(?is)^([a-z]+)[_ ](on|off).*", "$1_$2");
      all.add(new Attribute(name, Value.of(1), comment.span()));
    }
    return new Attributes(all);
  }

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
