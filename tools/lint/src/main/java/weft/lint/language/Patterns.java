package weft.lint.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.lint.node.Hdl;
import weft.lint.node.Node;
import weft.lint.node.SourceModel;

/** Replaces the references such as {@code <entity>} in a rule's regular expression. */
final class Patterns {
  private static final int MAX_LENGTH = 100_000;
  private static final String NEVER = "(?!)";

  /** Angle brackets also stand in named groups and their back references. */
  private static final Pattern REFERENCE =
      Pattern.compile("(?<!\\(\\?|\\\\k|\\\\)<([A-Za-z_][\\w-]*+)>");

  private final Hdl language;
  private final Function<Constant, String> valueOf;

  /** The function gives a constant's text, which for a parameter the configuration may change. */
  Patterns(Hdl language, Function<Constant, String> valueOf) {
    this.language = language;
    this.valueOf = valueOf;
  }

  /**
   * The expression as it applies at a node.
   *
   * @param node null to leave the names of units open
   */
  String expand(Alternative.OfPattern written, @Nullable Node node) {
    String text = valueOf.apply(written.pattern());
    if (text.indexOf('<') < 0) {
      return text;
    }
    StringBuilder expanded = new StringBuilder();
    Matcher reference = REFERENCE.matcher(text);
    while (reference.find()) {
      String meaning = meaningOf(reference.group(1), written, node);
      reference.appendReplacement(expanded, Matcher.quoteReplacement(meaning));
      checkLength(expanded.length(), written);
    }
    return reference.appendTail(expanded).toString();
  }

  private String meaningOf(String name, Alternative.OfPattern written, @Nullable Node node) {
    String key = name.toLowerCase(Locale.ROOT);
    if (unitWords().contains(key)) {
      String unit = node == null ? null : SourceModel.enclosingName(node, key);
      return unit == null ? NEVER : "(?:" + Pattern.quote(unit) + ")";
    }
    Constant parameter = written.names().parameter(key);
    if (parameter != null) {
      return parameter.isNumber()
          ? valueOf.apply(parameter)
          : "(?:" + valueOf.apply(parameter) + ")";
    }
    Template template = written.names().template(key);
    Span span = written.pattern().span();
    if (template == null) {
      List<String> choices = new ArrayList<>(unitWords());
      choices.addAll(written.names().names());
      Token word = new Token(Token.Type.WORD, name, span);
      throw RuleProblem.UNKNOWN.refuse(word, choices, "template or parameter", name);
    }
    if (template.patterns().isEmpty()) {
      throw RuleProblem.NO_PATTERNS.refuse(span, name);
    }
    StringJoiner alternation = new StringJoiner("|", "(?:", ")");
    for (Alternative.OfPattern pattern : template.patterns()) {
      checkLength(alternation.add(expand(pattern, node)).length(), written);
    }
    return alternation.toString();
  }

  private List<String> unitWords() {
    return language == Hdl.VHDL
        ? List.of("entity", "architecture", "package")
        : List.of("module", "package");
  }

  private static void checkLength(int length, Alternative.OfPattern written) {
    if (length > MAX_LENGTH) {
      throw RuleProblem.TOO_LARGE.refuse(
          written.pattern().span(), "the length of this pattern, expanded,", MAX_LENGTH);
    }
  }
}
