package weft.netlist;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** One attribute or directive, spelt as the user wrote it. A bare name has the value 1. */
public record Attribute(String name, Value value, @Nullable Span span) {
  /** Starts the names that Weft sets for its own passes, which are never written out. */
  public static final String PRIVATE = "$weft_";

  /** The value in lower case, for comparing with keywords. */
  public String keyword() {
    return value.asText().strip().toLowerCase(Locale.ROOT);
  }

  /** False for the spellings of "off", true for anything else. */
  public boolean isOn() {
    return switch (keyword()) {
      case "0", "false", "off", "no" -> false;
      default -> true;
    };
  }
}
