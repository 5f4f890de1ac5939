package weft.lint.outline;

import java.util.Locale;
import java.util.Set;

/** The attributes which say that an object is wanted although no logic reads it. */
final class KeepingAttributes {
  private static final Set<String> NAMES =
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

  private KeepingAttributes() {}

  static boolean contains(String attribute) {
    return NAMES.contains(attribute.toLowerCase(Locale.ROOT));
  }
}
