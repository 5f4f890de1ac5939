package weft.constraints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import weft.timing.Check;
import weft.timing.Edges;
import weft.timing.Point;
import weft.timing.PortDelay;

/** Decides which delays of a port replace and hide which others. */
final class PortDelayTable {
  /** How a port was named; the later level hides the earlier. */
  enum Level {
    DEFAULT,
    PORT,
    BIT
  }

  private record Side(Point.PortBit port, boolean input) {}

  /** One delay for setup or hold, and for rising or falling data. */
  private record Entry(PortDelay delay, Level level, boolean rising) {}

  private final Map<Side, List<Entry>> entries = new LinkedHashMap<>();

  /**
   * Adds a delay.
   *
   * @param data the transitions that it is for
   * @param beside it does not replace earlier ones of its kind and level
   */
  void add(PortDelay delay, Level level, Edges data, boolean beside) {
    List<Entry> known =
        entries.computeIfAbsent(new Side(delay.port(), delay.input()), _ -> new ArrayList<>());
    for (Check check :
        delay.check() == Check.BOTH ? List.of(Check.SETUP, Check.HOLD) : List.of(delay.check())) {
      if (!beside) {
        known.removeIf(
            old ->
                old.level() == level
                    && old.delay().check() == check
                    && data.includes(old.rising()));
      }
      for (boolean rising : List.of(true, false)) {
        if (data.includes(rising)) {
          known.add(new Entry(withCheck(delay, check), level, rising));
        }
      }
    }
  }

  private static PortDelay withCheck(PortDelay delay, Check check) {
    return new PortDelay(
        delay.port(), delay.input(), delay.reference(), check, delay.delay(), delay.route());
  }

  /** The delays that count; one that is the same for setup and hold is given once. */
  List<PortDelay> visible() {
    List<PortDelay> visible = new ArrayList<>();
    for (List<Entry> ofPort : entries.values()) {
      List<PortDelay> holds = tightest(ofPort, Check.HOLD);
      for (PortDelay setup : tightest(ofPort, Check.SETUP)) {
        visible.add(
            holds.remove(withCheck(setup, Check.HOLD)) ? withCheck(setup, Check.BOTH) : setup);
      }
      visible.addAll(holds);
    }
    return visible;
  }

  /** For each clock edge, the tightest delay of those that nothing hides. */
  private static List<PortDelay> tightest(List<Entry> ofPort, Check check) {
    List<Entry> candidates =
        ofPort.stream().filter(entry -> entry.delay().check() == check).toList();
    int top = candidates.stream().mapToInt(PortDelayTable::prominence).max().orElse(0);
    int sign = check == Check.SETUP ? -1 : 1;
    List<PortDelay> tightestFirst =
        candidates.stream()
            .filter(entry -> prominence(entry) == top)
            .map(Entry::delay)
            .sorted(Comparator.comparingLong(delay -> sign * (delay.delay() + delay.route())))
            .toList();
    List<PortDelay> chosen = new ArrayList<>();
    for (PortDelay delay : tightestFirst) {
      if (chosen.stream()
          .noneMatch(other -> Objects.equals(other.reference(), delay.reference()))) {
        chosen.add(delay);
      }
    }
    return chosen;
  }

  private static int prominence(Entry entry) {
    int ofLevel =
        switch (entry.level()) {
          case DEFAULT -> 0;
          case PORT -> 2;
          case BIT -> 4;
        };
    return ofLevel + (entry.delay().reference() == null ? 0 : 1);
  }
}
