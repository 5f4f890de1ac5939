package weft.lint.outline;

import java.util.Locale;
import java.util.Set;

/** The attributes that excuse a name from being read or driven. */
final class KnownAttributes {
  private static final Set<String> KEEPING =
      Set.of(
          "keep",
          "syn_keep",
          "syn_noprune",
          "syn_preserve",
          "syn_probe",
          "noprune",
          "preserve",
          "dont_touch",
          "mark_debug",
          "maybe_unused");

  private KnownAttributes() {}

  /** Whether an attribute says that its object is wanted although no logic reads it. */
  static boolean keepsObject(String attribute) {
    return KEEPING.contains(attribute.toLowerCase(Locale.ROOT));
  }

  static boolean marksBlackBox(String attribute) {
    return attribute.toLowerCase(Locale.ROOT).replace("_", "").endsWith("blackbox");
  }
}
