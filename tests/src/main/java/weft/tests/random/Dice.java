package weft.tests.random;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import weft.netlist.sim.RandomValues;

/** The random choices and the fresh names of one design. */
final class Dice {
  private final SplittableRandom random;
  private int names;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** Both ends are included. */
  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  boolean oneIn(int count) {
    return below(count) == 0;
  }

  <T> T pick(List<T> options) {
    return options.get(below(options.size()));
  }

  String pick(String... options) {
    return options[below(options.length)];
  }

  /** The text now and then, and otherwise nothing. */
  String sometimes(int oneIn, String text) {
    return oneIn(oneIn) ? text : "";
  }

  /** Mostly narrow, which keeps synthesis quick and lets comparisons go both ways. */
  int width() {
    return oneIn(40) ? between(31, 66) : oneIn(6) ? between(9, 17) : between(1, 8);
  }

  /** Binary digits. */
  String bits(int width) {
    return RandomValues.of(random, width).toBits().toString();
  }

  String literal(int width) {
    return width + "'b" + bits(width);
  }

  String name(String prefix) {
    return prefix + names++;
  }

  /** So many items, made in order. */
  static <T> List<T> times(int count, IntFunction<T> item) {
    List<T> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(item.apply(i));
    }
    return items;
  }

  static String joined(int count, String separator, IntFunction<String> item) {
    return String.join(separator, times(count, item));
  }
}
