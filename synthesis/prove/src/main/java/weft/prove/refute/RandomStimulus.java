package weft.prove.refute;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/**
 * Random inputs for 64 lanes. In each lane every port has a habit of its own, since a counter only
 * gets far while its enable stays on, and a memory only shows a word whose address comes again.
 */
final class RandomStimulus {
  private static final int RESET_CYCLES = 3;
  private static final Pattern RESET = Pattern.compile("(?i)rst|reset|clr|clear");
  private static final Pattern ACTIVE_LOW =
      Pattern.compile("(?i)(rst|reset|clr|clear)\\w*?_?(n|b|l|ni|n_i)$|(^|_)n_?(rst|reset|clr)");

  /** The lanes in which a port that is named like a reset is used as one. */
  private static final long RESETTING_LANES = 0x7777_7777_7777_7777L;

  /** The lanes with each habit, and those that do the opposite in the first cycles. */
  private record Habits(
      long uniform, long mostlyZero, long mostlyOne, long one, long slow, long contrary) {}

  private final Machine machine;
  private final Schedule schedule;
  private final boolean pulses;
  private final SplittableRandom random;
  private final Map<String, Habits> habits = new HashMap<>();
  private final long[] words;
  private int cycle;

  RandomStimulus(Machine machine, Schedule schedule, long seed) {
    this.machine = machine;
    this.schedule = schedule;
    pulses = schedule.pulses();
    random = new SplittableRandom(seed);
    words = random.longs(machine.inputs.size()).toArray();
  }

  /** A word for each input, valid until the next call. */
  long[] next() {
    for (int input = 0; input < words.length; input++) {
      if (schedule.clocks().get(input) && !pulses) {
        words[input] = random.nextLong();
      } else if (schedule.clocks().get(input)) {
        words[input] = input == schedule.onlyClock() || cycle < RESET_CYCLES ? -1 : ~sparse(2);
      } else {
        Habits own = habits.computeIfAbsent(machine.inputs.get(input).port().name(), this::choose);
        long rare = sparse(4);
        long word =
            (own.uniform() & random.nextLong())
                | (own.mostlyZero() & rare)
                | (own.mostlyOne() & ~rare)
                | own.one()
                | (own.slow() & (words[input] ^ rare));
        words[input] = cycle < RESET_CYCLES ? word ^ own.contrary() : word;
      }
    }
    cycle++;
    return words;
  }

  private long sparse(int halvings) {
    long word = -1;
    for (int count = 0; count < halvings; count++) {
      word &= random.nextLong();
    }
    return word;
  }

  private Habits choose(String port) {
    long resetting = RESET.matcher(port).find() ? RESETTING_LANES : 0;
    long uniform = sparse(2) & ~resetting;
    long steady = (sparse(1) & ~uniform & ~resetting) | resetting;
    long level =
        (random.nextLong() & ~resetting) | (ACTIVE_LOW.matcher(port).find() ? resetting : 0);
    long slow = sparse(1) & ~uniform & ~steady;
    long biased = ~(uniform | steady | slow);
    return new Habits(
        uniform,
        biased & ~level,
        biased & level,
        steady & level,
        slow,
        (sparse(1) & ~slow) | resetting);
  }
}
