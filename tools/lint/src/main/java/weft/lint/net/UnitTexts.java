package weft.lint.net;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weft.base.SourceFile;
import weft.base.Span;
import weft.lint.config.Comments;

/** The text of each module and architecture without its comments. A file is read once. */
final class UnitTexts {
  private static final Pattern UNIT_START = Pattern.compile("(?i)\\b(module|architecture)\\b");

  private final Map<SourceFile, NavigableMap<Integer, String>> unitsByFile = new HashMap<>();

  String around(Span place) {
    NavigableMap<Integer, String> units =
        unitsByFile.computeIfAbsent(place.file(), UnitTexts::split);
    return Objects.requireNonNull(units.floorEntry(place.start())).getValue();
  }

  /** The units of a file by their offsets. */
  private static NavigableMap<Integer, String> split(SourceFile file) {
    char[] characters = file.text().toCharArray();
    Comments.of(file)
        .forEach(comment -> Arrays.fill(characters, comment.start(), comment.end(), ' '));
    String code = new String(characters);
    NavigableMap<Integer, String> units = new TreeMap<>();
    int start = 0;
    for (Matcher next = UNIT_START.matcher(code); next.find(); start = next.start()) {
      units.put(start, code.substring(start, next.start()));
    }
    units.put(start, code.substring(start));
    return units;
  }
}
