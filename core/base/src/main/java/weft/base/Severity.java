package weft.base;

import java.util.Locale;

/** How much a message matters. Any error fails the run. */
public enum Severity {
  NOTE,
  WARNING,
  ERROR;

  /** The word used on the console and in reports. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
