package weft.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Hands out names that differ from all that it has handed out before. */
final class Namespace {
  private final boolean ignoresCase;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastSuffixes = new HashMap<>();

  private Namespace(boolean ignoresCase) {
    this.ignoresCase = ignoresCase;
  }

  static Namespace exact() {
    return new Namespace(false);
  }

  static Namespace ignoringCase() {
    return new Namespace(true);
  }

  /** Takes a name if it is free. */
  boolean tryClaim(String name) {
    return taken.add(key(name));
  }

  /** Takes a name or, failing that, the name with the lowest free number after it. */
  String claim(String wanted) {
    String name = wanted;
    while (!tryClaim(name)) {
      name = wanted + "_" + lastSuffixes.merge(key(wanted), 1, Integer::sum);
    }
    return name;
  }

  private String key(String name) {
    return ignoresCase ? name.toLowerCase(Locale.ROOT) : name;
  }
}
