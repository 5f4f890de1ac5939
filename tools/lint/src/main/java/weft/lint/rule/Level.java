package weft.lint.rule;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How much a finding matters, from least to most. */
public enum Level {
  NOTE,
  WARNING,
  ERROR,
  FATAL;

  /** The word used in reports and options. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The level for a word in any letter case, or null. */
  public static @Nullable Level named(String word) {
    for (Level level : values()) {
      if (level.word().equalsIgnoreCase(word)) {
        return level;
      }
    }
    return null;
  }

  public static List<String> words() {
    return Arrays.stream(values()).map(Level::word).toList();
  }
}
