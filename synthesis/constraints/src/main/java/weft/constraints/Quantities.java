package weft.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import weft.tcl.Call;
import weft.tcl.Option;
import weft.tcl.TclProblem;
import weft.tcl.ValueType;
import weft.timing.Check;

/** Reads times, which users give in nanoseconds and the model holds in picoseconds. */
final class Quantities {
  /** A thousand seconds, which leaves room to add and multiply. */
  static final double LONGEST = 1e15;

  static final ValueType<Long> TIME = new ValueType<>("a time in ns", Quantities::wholeTime);
  static final ValueType<Double> PERIOD =
      new ValueType<>("a period in ns, above 0", Quantities::period);
  static final ValueType<Double> FREQUENCY =
      new ValueType<>("a frequency in MHz, above 0", word -> period(word.strip() + "MHz"));
  static final ValueType<Integer> COUNT =
      new ValueType<>("a whole number above 0", Quantities::count);

  /** A value, and the other words of its command. */
  record Valued<T>(T value, List<String> others) {}

  private Quantities() {}

  private static @Nullable Double time(String word) {
    String text = word.strip().toLowerCase(Locale.ROOT);
    double unit = text.endsWith("ps") ? 1 : text.endsWith("us") ? 1e6 : 1e3;
    Double number = ValueType.NUMBER.parser().apply(text.replaceFirst("[pnu]s$", ""));
    return number == null || Math.abs(number * unit) > LONGEST ? null : number * unit;
  }

  private static @Nullable Long wholeTime(String word) {
    Double time = time(word);
    return time == null ? null : Math.round(time);
  }

  private static @Nullable Double period(String word) {
    String text = word.strip().toLowerCase(Locale.ROOT);
    Double period = time(text);
    if (text.endsWith("mhz")) {
      Double frequency = ValueType.NUMBER.parser().apply(text.substring(0, text.length() - 3));
      period = frequency == null ? null : 1e6 / frequency;
    }
    return period != null && period >= 1 && period <= LONGEST ? period : null;
  }

  private static @Nullable Integer count(String word) {
    Integer count = ValueType.INTEGER.parser().apply(word);
    return count != null && count > 0 ? count : null;
  }

  /** The values in a word that is a list. */
  static <T> List<T> list(Call call, Option<String> option, ValueType<T> type) {
    List<T> values = new ArrayList<>();
    for (String word : call.get(option, "").split("[\\s,{}]+", -1)) {
      if (!word.isEmpty()) {
        values.add(call.parse(type, word, "each value of " + option.name()));
      }
    }
    return values;
  }

  /** Takes the first plain word that is a value of a type, as words may come in any order. */
  static <T> Valued<T> take(Call call, ValueType<T> type, String what) {
    List<String> words = new ArrayList<>(call.words());
    if (words.isEmpty()) {
      throw call.error(TclProblem.MISSING_ARGUMENT, call.name(), what);
    }
    String word =
        words.stream()
            .filter(each -> type.parser().apply(each) != null)
            .findFirst()
            .orElse(words.getFirst());
    words.remove(word);
    return new Valued<>(call.parse(type, word, what), words);
  }

  /** What a pair of flags such as {@code -setup} and {@code -hold} selects; neither is both. */
  static Check check(Call call, Option<?> setup, Option<?> hold) {
    if (call.has(setup) == call.has(hold)) {
      return Check.BOTH;
    }
    return call.has(setup) ? Check.SETUP : Check.HOLD;
  }
}
