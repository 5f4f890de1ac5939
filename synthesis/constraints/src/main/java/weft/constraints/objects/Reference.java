package weft.constraints.objects;

import java.util.List;

/**
 * A name as a constraint writes it: {@code [module|][prefix:]pattern}.
 *
 * @param module the module in whose instances to look; empty for the top
 * @param kinds those that the prefix stands for; none if there is no prefix
 * @param unprefixed the module and the pattern, which may be the name of a clock
 */
public record Reference(String module, List<Kind> kinds, String pattern, String unprefixed) {
  /** Reads a name. In a regular expression a bar means "or". */
  public static Reference of(String text, Search search) {
    List<Kind> outer = prefixOf(text);
    String rest = outer.isEmpty() ? text : text.substring(2);
    int bar = search.syntax() == Search.Syntax.REGULAR_EXPRESSION ? -1 : rest.indexOf('|');
    if (bar <= 0) {
      return new Reference("", outer, rest, rest);
    }
    String local = rest.substring(bar + 1);
    List<Kind> inner = prefixOf(local);
    return inner.isEmpty()
        ? new Reference(rest.substring(0, bar), outer, local, rest)
        : new Reference(rest.substring(0, bar), inner, local.substring(2), rest);
  }

  private static List<Kind> prefixOf(String text) {
    return text.length() > 2 && text.charAt(1) == ':' ? Kind.ofPrefix(text.charAt(0)) : List.of();
  }

  public boolean hasWildcard() {
    return pattern.contains("*") || pattern.contains("?");
  }

  /** What {@code [library.]cell[.architecture]} may mean as a cell. */
  static List<String> cellNames(String unit) {
    List<String> parts = List.of(unit.replaceAll("\\(.*\\)$", "").split("\\.", -1));
    return switch (parts.size()) {
      case 2 -> List.of(parts.get(1), parts.get(0));
      case 3 -> List.of(parts.get(1));
      default -> List.of(String.join(".", parts));
    };
  }
}
