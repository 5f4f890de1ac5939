package weft.flow.options;

/** A macro, parameter or option with its value. */
public record Assignment(String name, String value) {
  /** Reads {@code NAME=VALUE}. A bare name has the value 1, as in simulators and C compilers. */
  public static Assignment parse(String word) {
    int equals = word.indexOf('=');
    return equals < 0
        ? new Assignment(word, "1")
        : new Assignment(word.substring(0, equals), word.substring(equals + 1));
  }
}
