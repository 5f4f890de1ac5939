package weft.lint.source;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The values that the items of a case match so far. */
final class Coverage {
  /** The question is hard in general. Beyond this much work for a case, the answer is left open. */
  private static final int MAX_WORK = 4_000_000;

  /** Whether some values are all matched. */
  enum Answer {
    ALL,
    NOT_ALL,
    UNKNOWN
  }

  private final int width;
  private final Set<Cube> points = new LinkedHashSet<>();
  private final List<Cube> patterns = new ArrayList<>();
  private int work;

  Coverage(int width) {
    this.width = width;
  }

  /** Adds the values of an item, and returns whether earlier ones have surely matched them all. */
  boolean add(List<Cube> item) {
    boolean isCovered =
        !item.isEmpty() && item.stream().allMatch(cube -> covers(cube) == Answer.ALL);
    item.forEach(cube -> (isPoint(cube) ? points : patterns).add(cube));
    return isCovered;
  }

  private boolean isPoint(Cube cube) {
    return cube.care().bitCount() == width;
  }

  Answer covers(Cube wanted) {
    if (isPoint(wanted)) {
      return points.contains(wanted) ? Answer.ALL : covers(wanted, patterns);
    }
    List<Cube> all = new ArrayList<>(patterns);
    all.addAll(points);
    return covers(wanted, all);
  }

  /** Splits on a bit that a candidate fixes, until one candidate holds the rest or none is left. */
  private Answer covers(Cube wanted, List<Cube> candidates) {
    work += candidates.size();
    if (work > MAX_WORK) {
      return Answer.UNKNOWN;
    }
    List<Cube> meeting = candidates.stream().filter(wanted::meets).toList();
    int split = -1;
    for (Cube candidate : meeting) {
      split = candidate.care().andNot(wanted.care()).getLowestSetBit();
      if (split < 0) {
        return Answer.ALL;
      }
    }
    if (split < 0) {
      return Answer.NOT_ALL;
    }
    Answer low = covers(wanted.with(split, false), meeting);
    return low == Answer.ALL ? covers(wanted.with(split, true), meeting) : low;
  }
}
