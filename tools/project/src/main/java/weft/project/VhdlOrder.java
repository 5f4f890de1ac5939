package weft.project;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import weft.base.Diagnostics;
import weft.base.SourceFile;

/**
 * Orders VHDL files so that each follows those that it uses. Weft reads them in any order, but
 * simulators that share the list do not. Names are found by their look, without analysis.
 */
public final class VhdlOrder {
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile("--[^\n]*+|(?s:/\\*.*?\\*/)|'.'|\"[^\"\n]*+\"");
  private static final Pattern DECLARED =
      Pattern.compile("\\b(?:entity|package|context|configuration)\\s++(\\w++)\\s++(?:is|of)\\b");
  private static final Pattern USED =
      Pattern.compile(
          "\\b(?:(?:use|entity|context|configuration|new)\\s++\\w++\\.|work\\."
              + "|component\\s++|package\\s++body\\s++"
              + "|(?:architecture|configuration)\\s++\\w++\\s++of\\s++)(\\w++)");

  private VhdlOrder() {}

  /** The files, moved no more than need be. A cycle is broken where it was entered. */
  public static List<Path> of(List<Path> files) {
    Map<String, Path> homes = new HashMap<>();
    Map<Path, List<String>> uses = new HashMap<>();
    for (Path file : files) {
      String code = code(file);
      names(DECLARED, code).forEach(name -> homes.putIfAbsent(name, file));
      uses.put(file, names(USED, code));
    }
    Set<Path> ordered = new LinkedHashSet<>();
    Set<Path> entered = new HashSet<>();
    record Visit(Path file, Iterator<String> needs) {}
    Deque<Visit> stack = new ArrayDeque<>();
    for (Path file : files) {
      Path next = file;
      do {
        if (next != null && entered.add(next)) {
          stack.push(new Visit(next, uses.getOrDefault(next, List.of()).iterator()));
        }
        while (!stack.isEmpty() && !stack.element().needs().hasNext()) {
          ordered.add(stack.pop().file());
        }
        next = stack.isEmpty() ? null : homes.get(stack.element().needs().next());
      } while (!stack.isEmpty());
    }
    return new ArrayList<>(ordered);
  }

  private static String code(Path file) {
    SourceFile source = SourceFile.read(file, null, new Diagnostics());
    String text = source == null ? "" : source.text().toLowerCase(Locale.ROOT);
    return COMMENT_OR_STRING.matcher(text).replaceAll(" ");
  }

  private static List<String> names(Pattern pattern, String code) {
    return pattern.matcher(code).results().map(found -> found.group(1)).toList();
  }
}
