package weft.lint.node;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.base.Span;

/** Finds the first tokens of VHDL constructs, where the trees keep only a later one. */
final class VhdlText {
  private static final Set<String> QUALIFIERS = Set.of("shared", "pure", "impure", "package");
  private static final Set<String> OPENERS =
      Set.of(
          "constant",
          "signal",
          "variable",
          "file",
          "type",
          "subtype",
          "alias",
          "attribute",
          "component",
          "group",
          "function",
          "procedure",
          "package",
          "body",
          "entity",
          "architecture",
          "configuration",
          "context",
          "library",
          "use");

  private static final Pattern IS = Pattern.compile("(?i)(?:\\s|--.*)*+is(?:\\s|--.*)*+");

  private VhdlText() {}

  /** From the reserved words that introduce a declared name, if there are any, to that name. */
  static Span withKeywords(Span name) {
    Span keyword = wordBefore(name.file(), name.start());
    if (keyword == null || !OPENERS.contains(folded(keyword))) {
      return name;
    }
    Span qualifier = wordBefore(name.file(), keyword.start());
    return (qualifier != null && QUALIFIERS.contains(folded(qualifier)) ? qualifier : keyword)
        .to(name);
  }

  /** The first character of a type's definition, given the type's name. */
  static Span afterIs(Span name) {
    Matcher gap = IS.matcher(name.file().text()).region(name.end(), name.file().text().length());
    return gap.lookingAt() ? new Span(name.file(), gap.end(), gap.end()) : name;
  }

  /** The label before a sequential statement, or null. */
  static @Nullable Span labelOf(Span statement) {
    SourceFile file = statement.file();
    int end = tokenEndBefore(file, statement.start());
    return end > 0 && file.text().charAt(end - 1) == ':' ? wordBefore(file, end - 1) : null;
  }

  private static @Nullable Span wordBefore(SourceFile file, int offset) {
    String text = file.text();
    int end = tokenEndBefore(file, offset);
    int start = end;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    return start == end ? null : new Span(file, start, end);
  }

  /** Steps back over blanks, and over the comments that end earlier lines. */
  private static int tokenEndBefore(SourceFile file, int offset) {
    String text = file.text();
    int end = offset;
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
      if (text.charAt(end) == '\n') {
        Span line = file.lineSpan(file.line(end));
        int comment = line.text().indexOf("--");
        end = comment < 0 ? end : line.start() + comment;
      }
    }
    return end;
  }

  private static String folded(Span word) {
    return word.text().toLowerCase(Locale.ROOT);
  }
}
