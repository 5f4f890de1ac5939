package weft.attributes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weft.base.Spelling;
import weft.netlist.Attribute;
import weft.netlist.Value;

/**
 * The values that an attribute takes.
 *
 * <p>A choice is written as its canonical word and then its synonyms, with blanks between. A word
 * that ends in a colon takes a number after it.
 */
public sealed interface Values {
  /** Any value, which is left as it is. */
  record Any(String example) implements Values {}

  /** A whole number within bounds. */
  record Whole(int least, int most) implements Values {}

  /** Text that a regular expression matches, ignoring case. */
  record Form(String pattern, String example) implements Values {}

  /** At most one word of each group of choices, and at least one word. */
  record Words(List<List<String>> groups) implements Values {}

  /** A list of {@code key=number}. */
  record Counts(List<String> keys) implements Values {}

  static Values oneOf(String... choices) {
    return new Words(List.of(List.of(choices)));
  }

  /** A value that is accepted. */
  default String example() {
    return switch (this) {
      case Any(String example) -> example;
      case Form(_, String example) -> example;
      case Whole(int least, int most) -> Integer.toString(Math.clamp(4, least, most));
      case Words(var groups) -> synonyms(groups.getFirst().getFirst()).getFirst();
      case Counts(var keys) -> keys.getFirst() + "=1";
    };
  }

  /**
   * The one way that passes see a value.
   *
   * @throws BadValue if it is not one of these
   */
  default Value canonical(Attribute written) {
    return switch (this) {
      case Any _ -> written.value();
      case Whole(int least, int most) -> number(written.keyword(), least, most);
      case Form(String pattern, String example) -> form(written, pattern, example);
      case Words(var groups) -> words(written.items(), groups);
      case Counts(var keys) -> counts(written.items(), keys);
    };
  }

  private static Value number(String text, int least, int most) {
    if (text.matches("-?\\d{1,10}")) {
      long number = Long.parseLong(text);
      if (number >= least && number <= most) {
        return Value.of((int) number);
      }
    }
    String end = most == Integer.MAX_VALUE ? " up" : " to " + most;
    throw new BadValue("it takes a whole number from " + least + end, null);
  }

  private static Value form(Attribute written, String pattern, String example) {
    String text = written.value().asText().strip();
    if (!text.matches("(?is)" + pattern)) {
      throw new BadValue("it takes a value such as \"" + example + "\"", null);
    }
    return Value.of(text);
  }

  private static Value words(List<String> items, List<List<String>> groups) {
    Map<Integer, String> chosen = new TreeMap<>();
    // A parameter that selects no style is often the empty string.
    for (String item : items.isEmpty() ? List.of("auto") : items) {
      choose(item, groups, chosen);
    }
    String text = String.join(",", chosen.values());
    return text.matches("\\d") ? Value.of(Integer.parseInt(text)) : Value.of(text);
  }

  private static void choose(String item, List<List<String>> groups, Map<Integer, String> chosen) {
    for (int group = 0; group < groups.size(); group++) {
      String word = canonicalWord(item, groups.get(group));
      if (word != null) {
        String earlier = chosen.put(group, word);
        if (earlier != null && !earlier.equals(word)) {
          throw new BadValue(earlier + " and " + word + " exclude each other", null);
        }
        return;
      }
    }
    List<String> shown = new ArrayList<>();
    List<String> known = new ArrayList<>();
    for (List<String> group : groups) {
      for (String choice : group) {
        shown.add(synonyms(choice).getFirst().replace(":", ":N"));
        known.addAll(synonyms(choice));
      }
    }
    throw new BadValue("it takes " + listed(shown), Spelling.suggestion(item, known));
  }

  private static @Nullable String canonicalWord(String item, List<String> choices) {
    for (String choice : choices) {
      if (choice.endsWith(":")
          ? item.matches(choice + "\\d{1,9}")
          : synonyms(choice).contains(item)) {
        return choice.endsWith(":") ? item : synonyms(choice).getFirst();
      }
    }
    return null;
  }

  private static List<String> synonyms(String choice) {
    return List.of(choice.toLowerCase(Locale.ROOT).split(" "));
  }

  private static Value counts(List<String> items, List<String> keys) {
    for (String item : items.isEmpty() ? List.of("") : items) {
      String key = item.replaceFirst("=.*", "");
      if (!keys.contains(key) || !item.matches("\\w+=\\d{1,7}")) {
        String help = keys.contains(key) ? null : Spelling.suggestion(key, keys);
        throw new BadValue("it takes KEY=NUMBER, where KEY is " + listed(keys), help);
      }
    }
    return Value.of(String.join(",", items));
  }

  /** Words as a sentence lists them, with "or" before the last. */
  static String listed(List<String> words) {
    if (words.size() == 1) {
      return words.getFirst();
    }
    return String.join(", ", words.subList(0, words.size() - 1)) + " or " + words.getLast();
  }
}
