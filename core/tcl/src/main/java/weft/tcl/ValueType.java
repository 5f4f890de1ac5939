package weft.tcl;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a word becomes a value.
 *
 * @param description completes "must be ..."
 * @param parser gives null for a word that is no such value
 */
public record ValueType<T>(String description, Function<String, @Nullable T> parser) {
  public static final ValueType<String> TEXT = new ValueType<>("text", word -> word);
  public static final ValueType<Double> NUMBER = new ValueType<>("a number", ValueType::number);
  public static final ValueType<Integer> INTEGER =
      new ValueType<>("a whole number", ValueType::integer);
  public static final ValueType<Boolean> BOOLEAN =
      new ValueType<>("1, 0, true, false, on, off, yes or no", ValueType::truth);

  /** Narrower than Java's syntax, which also takes {@code NaN}, {@code 1f} and hexadecimal. */
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  /** One of some keywords, in any case; the value is the keyword as given here. */
  public static ValueType<String> oneOf(String... keywords) {
    List<String> choices = List.of(keywords);
    return new ValueType<>("one of " + String.join(", ", choices), word -> choice(word, choices));
  }

  private static @Nullable String choice(String word, List<String> choices) {
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(word.strip())) {
        return choice;
      }
    }
    return null;
  }

  private static @Nullable Double number(String word) {
    String digits = word.strip();
    if (!DECIMAL.matcher(digits).matches()) {
      return null;
    }
    double value = Double.parseDouble(digits);
    return Double.isFinite(value) ? value : null;
  }

  private static @Nullable Integer integer(String word) {
    Double value = number(word);
    return value != null && value == value.intValue() ? value.intValue() : null;
  }

  private static @Nullable Boolean truth(String word) {
    return switch (word.strip().toLowerCase(Locale.ROOT)) {
      case "1", "true", "on", "yes" -> true;
      case "0", "false", "off", "no" -> false;
      default -> null;
    };
  }
}
