package weft.verilog.lex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.verilog.lex.Token.Gap;
import weft.verilog.lex.Token.Kind;

/**
 * A text macro.
 *
 * @param formals null if the macro is used without parentheses
 */
record Macro(@Nullable List<Formal> formals, List<Token> body) {
  /** A formal argument and its default text, if it has one. */
  record Formal(String name, @Nullable List<Token> fallback) {}

  /** Reads what follows the name in a definition; null if the formal arguments are malformed. */
  static @Nullable Macro parse(List<Token> rest) {
    if (rest.isEmpty() || !rest.getFirst().is("(") || rest.getFirst().gap() != Gap.NONE) {
      return new Macro(null, rest);
    }
    TokenSource source = new TokenSource(rest.subList(1, rest.size()), 0, 0, false);
    List<List<Token>> groups = splitArguments(source);
    if (groups == null) {
      return null;
    }
    List<Formal> formals = new ArrayList<>();
    for (List<Token> group : groups) {
      if (group.isEmpty() && groups.size() == 1) {
        break;
      }
      boolean hasDefault = group.size() > 1 && group.get(1).is("=");
      if (group.isEmpty() || !group.getFirst().isWord() || (group.size() > 1 && !hasDefault)) {
        return null;
      }
      formals.add(
          new Formal(group.getFirst().text(), hasDefault ? group.subList(2, group.size()) : null));
    }
    return new Macro(formals, source.restOfLine());
  }

  /** Reads comma-separated arguments up to the closing parenthesis; null if there is none. */
  static @Nullable List<List<Token>> splitArguments(TokenSource source) {
    List<List<Token>> arguments = new ArrayList<>();
    arguments.add(new ArrayList<>());
    int depth = 0;
    while (source.hasNext()) {
      Token token = source.next();
      if (depth == 0 && token.is(")")) {
        return arguments;
      }
      if (depth == 0 && token.is(",")) {
        arguments.add(new ArrayList<>());
        continue;
      }
      switch (token.key()) {
        case "(", "[", "{", "'{", "(*" -> depth++;
        case ")", "]", "}", "*)" -> depth = Math.max(0, depth - 1);
        default -> {}
      }
      arguments.getLast().add(token.gap() == Gap.LINE ? token.withGap(Gap.SPACE) : token);
    }
    return null;
  }

  /** The text for each formal argument, with defaults filled in; null if the count is wrong. */
  @Nullable List<List<Token>> bind(List<List<Token>> given, Token use) {
    List<Formal> wanted = formals == null ? List.of() : formals;
    boolean isEmptyList = given.size() == 1 && given.getFirst().isEmpty();
    if (given.size() > wanted.size() && !isEmptyList) {
      return null;
    }
    List<List<Token>> bound = new ArrayList<>();
    for (int i = 0; i < wanted.size(); i++) {
      List<Token> fallback = wanted.get(i).fallback();
      if (fallback != null && (i >= given.size() || given.get(i).isEmpty())) {
        bound.add(fallback.stream().map(token -> token.placedAt(use)).toList());
      } else if (i < given.size()) {
        bound.add(given.get(i));
      } else {
        return null;
      }
    }
    return bound;
  }

  /**
   * The body with arguments in place of the formals, cut short once it has {@code limit} tokens.
   */
  List<Token> substitute(List<List<Token>> arguments, Token use, long limit) {
    List<Token> result = new ArrayList<>();
    Gap pending = use.gap() == Gap.NONE ? Gap.NONE : Gap.SPACE;
    for (int i = 0; i < body.size() && result.size() <= limit; i++) {
      Token token = body.get(i);
      Gap gap = token.gap() == Gap.CONTINUATION ? Gap.LINE : token.gap();
      if (i > 0 && gap.compareTo(pending) > 0) {
        pending = gap;
      }
      int first = result.size();
      appendReplacement(token, arguments, use, result);
      if (result.size() > first) {
        result.set(first, result.get(first).withGap(pending));
        pending = Gap.NONE;
      }
    }
    return result;
  }

  private void appendReplacement(
      Token token, List<List<Token>> arguments, Token use, List<Token> result) {
    int index = token.isWord() || token.kind() == Kind.DIRECTIVE ? indexOf(token.text()) : -1;
    if (index < 0) {
      result.add(token.placedAt(use));
    } else if (token.isWord()) {
      result.addAll(arguments.get(index));
    } else if (!arguments.get(index).isEmpty()) {
      // A tick before a formal uses the macro that the argument names.
      List<Token> argument = arguments.get(index);
      result.add(argument.getFirst().as(Kind.DIRECTIVE, argument.getFirst().text()));
      result.addAll(argument.subList(1, argument.size()));
    }
  }

  private int indexOf(String name) {
    for (int i = 0; formals != null && i < formals.size(); i++) {
      if (formals.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }
}
