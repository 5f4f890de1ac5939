package weft.verilog.lex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import weft.base.SourceFile;
import weft.verilog.lex.Token.Gap;
import weft.verilog.lex.Token.Kind;

/** Token pasting and stringifying (IEEE 1800, 22.5.1). */
final class MacroOperators {
  static final String PASTE = "``";
  static final String QUOTE = "`\"";
  private static final String ESCAPED_QUOTE = "`\\`\"";

  /** What pasting needs from the preprocessor. */
  interface Macros {
    boolean isDefined(String name);

    /** Whether the macro is defined and takes no arguments. */
    boolean isPlain(String name);

    /** Counts characters of new text against the limit of expansion. */
    void charge(int characters, Token place);
  }

  private MacroOperators() {}

  /** Joins the tokens that touch each paste operator. */
  static List<Token> paste(List<Token> tokens, Macros macros, UnaryOperator<List<Token>> expand) {
    List<Token> result = new ArrayList<>(tokens.size());
    boolean joins = false;
    Gap carried = Gap.NONE;
    for (Token token : tokens) {
      if (token.is(PASTE)) {
        carried = token.gap().compareTo(carried) > 0 ? token.gap() : carried;
        joins = carried == Gap.NONE && !result.isEmpty();
        continue;
      }
      if (joins && token.gap() == Gap.NONE && canJoin(result.getLast()) && canJoin(token)) {
        result.addAll(join(result.removeLast(), token, macros, expand));
      } else {
        result.add(carried.compareTo(token.gap()) > 0 ? token.withGap(carried) : token);
      }
      joins = false;
      carried = Gap.NONE;
    }
    return result;
  }

  private static boolean canJoin(Token token) {
    return switch (token.kind()) {
      case SYMBOL -> token.text().charAt(0) != '`';
      case PRAGMA, MALFORMED, ERROR, STRING -> false;
      default -> true;
    };
  }

  private static List<Token> join(
      Token left, Token right, Macros macros, UnaryOperator<List<Token>> expand) {
    boolean namesMacro = right.isWord() && macros.isDefined(left.text() + right.text());
    List<Token> parts = new ArrayList<>();
    parts.addAll(
        isPlainUse(left, macros) && !namesMacro ? expand.apply(List.of(left)) : List.of(left));
    parts.addAll(isPlainUse(right, macros) ? expand.apply(List.of(right)) : List.of(right));
    String text = spell(parts);
    macros.charge(text.length(), left);
    List<Token> joined = new ArrayList<>();
    for (Token token : Lexer.tokenize(SourceFile.of(left.file().name(), text))) {
      joined.add(token.placedAt(left).withGap(joined.isEmpty() ? left.gap() : token.gap()));
    }
    return joined;
  }

  private static boolean isPlainUse(Token token, Macros macros) {
    return token.kind() == Kind.DIRECTIVE && macros.isPlain(token.text());
  }

  /** The text of tokens, with one space wherever they were apart. */
  static String spell(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    for (Token token : tokens) {
      if (token.gap() != Gap.NONE && !text.isEmpty()) {
        text.append(' ');
      }
      text.append(token.is(ESCAPED_QUOTE) ? "\\\"" : token.spelling());
    }
    return text.toString();
  }
}
