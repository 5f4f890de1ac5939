package weft.tcl;

import java.util.ArrayList;
import java.util.List;

/**
 * An option of a command, and the key that its value is fetched with. Any option may be repeated.
 *
 * @param names the name and then its aliases, each with its dash
 * @param valueName stands for the value in the usage text
 */
public record Option<T>(
    List<String> names, Takes takes, String valueName, ValueType<T> type, String help) {

  /** Which of the following words belong to an option. */
  public enum Takes {
    NOTHING,
    /** The next word, even if it starts with a dash. */
    ONE_WORD,
    /** The next word unless it is an option; otherwise the value is empty. */
    OPTIONAL_WORD,
    /** All remaining words, joined by spaces. */
    THE_REST
  }

  public static Option<String> flag(String name, String help) {
    return new Option<>(List.of(name), Takes.NOTHING, "", ValueType.TEXT, help);
  }

  public static Option<String> text(String name, String valueName, String help) {
    return of(name, valueName, ValueType.TEXT, help);
  }

  public static Option<Double> number(String name, String valueName, String help) {
    return of(name, valueName, ValueType.NUMBER, help);
  }

  public static Option<Integer> integer(String name, String valueName, String help) {
    return of(name, valueName, ValueType.INTEGER, help);
  }

  public static <T> Option<T> of(String name, String valueName, ValueType<T> type, String help) {
    return new Option<>(List.of(name), Takes.ONE_WORD, valueName, type, help);
  }

  public static Option<String> optionalText(String name, String valueName, String help) {
    return new Option<>(List.of(name), Takes.OPTIONAL_WORD, valueName, ValueType.TEXT, help);
  }

  public static Option<String> rest(String name, String valueName, String help) {
    return new Option<>(List.of(name), Takes.THE_REST, valueName, ValueType.TEXT, help);
  }

  public Option<T> alias(String... aliases) {
    List<String> all = new ArrayList<>(names);
    all.addAll(List.of(aliases));
    return new Option<>(List.copyOf(all), takes, valueName, type, help);
  }

  /** A flag whose usage text shows the plain words that go with it. */
  public Option<T> followedBy(String words) {
    return new Option<>(names, takes, words, type, help);
  }

  public String name() {
    return names.getFirst();
  }

  /** The option as the usage text shows it. */
  String synopsis() {
    String spellings = String.join(", ", names);
    return switch (takes) {
      case NOTHING, ONE_WORD -> (spellings + " " + valueName).strip();
      case OPTIONAL_WORD -> spellings + " [" + valueName + "]";
      case THE_REST -> spellings + " " + valueName + "...";
    };
  }
}
