package weft.lint.outline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import weft.base.SourceFile;
import weft.base.Span;

/**
 * Finds the names that only occur in text which the parsers leave out of their trees: assertions,
 * delays, specify blocks, PSL, {@code translate_off} regions and the branches of {@code `ifdef}.
 * Such a name is not unused, as its declaration cannot be removed.
 */
final class SkippedText {
  private final List<Unit> units;
  private final Map<SourceFile, BitSet> accountedWords;
  private final Map<SourceFile, TreeSet<Integer>> unitStarts = new HashMap<>();

  SkippedText(List<Unit> units, Map<SourceFile, BitSet> accountedWords) {
    this.units = units;
    this.accountedWords = accountedWords;
    for (Unit unit : units) {
      for (Span start : unit.starts) {
        unitStarts.computeIfAbsent(start.file(), _ -> new TreeSet<>()).add(start.start());
      }
    }
  }

  void markMentions() {
    for (Unit unit : units) {
      Map<String, List<Symbol>> symbols = new HashMap<>();
      for (Symbol symbol : unit.symbols) {
        symbols.computeIfAbsent(unit.scope.key(symbol.name()), _ -> new ArrayList<>()).add(symbol);
      }
      for (Span start : unit.starts) {
        for (String word : skippedWords(start, unit.isVhdl())) {
          symbols
              .getOrDefault(unit.scope.key(word), List.of())
              .forEach(symbol -> symbol.set(Symbol.Trait.SEEN_ELSEWHERE, true));
        }
      }
    }
  }

  /** The words from the name of a unit to that of the next, other than fields and formals. */
  private Set<String> skippedWords(Span name, boolean isVhdl) {
    String text = name.file().text();
    Integer next = Objects.requireNonNull(unitStarts.get(name.file())).higher(name.start());
    int end = next == null ? text.length() : next;
    BitSet accounted = accountedWords.getOrDefault(name.file(), new BitSet());
    Set<String> words = new HashSet<>();
    int at = name.end();
    while (at < end) {
      int after = endOfToken(text, at, isVhdl);
      if (isWordPart(text.charAt(at))
          && !accounted.get(at)
          && ".'`\\".indexOf(text.charAt(at - 1)) < 0) {
        words.add(text.substring(at, after));
      }
      at = after;
    }
    return words;
  }

  private static int endOfToken(String text, int start, boolean isVhdl) {
    char first = text.charAt(start);
    if (isWordPart(first)) {
      int end = start;
      while (end < text.length() && isWordPart(text.charAt(end))) {
        end++;
      }
      return end;
    }
    if (text.startsWith(isVhdl ? "--" : "//", start)) {
      return after(text, "\n", start);
    }
    if (text.startsWith("/*", start)) {
      return after(text, "*/", start + 2);
    }
    return first == '"'
        ? Math.min(after(text, "\"", start + 1), after(text, "\n", start))
        : start + 1;
  }

  private static int after(String text, String closing, int from) {
    int found = text.indexOf(closing, from);
    return found < 0 ? text.length() : found + closing.length();
  }

  private static boolean isWordPart(char character) {
    return Character.isLetterOrDigit(character) || character == '_' || character == '$';
  }
}
