package weft.lint.outline;

import org.jspecify.annotations.Nullable;

/**
 * One branch of a choice, or the body of a loop.
 *
 * @param construct a number that the arms of one statement share
 * @param depth 1 for an arm that stands in no other
 */
public record Arm(@Nullable Arm outer, int depth, int construct, int number, boolean isLoop) {
  /** Whether one run of a process cannot pass both places, unless a loop repeats them. */
  public static boolean areExclusive(@Nullable Arm first, @Nullable Arm second) {
    Arm a = first;
    Arm b = second;
    while (a != null && b != null) {
      if (a.construct == b.construct) {
        return a.number != b.number;
      }
      if (a.depth >= b.depth) {
        a = a.outer;
      } else {
        b = b.outer;
      }
    }
    return false;
  }

  public boolean isInLoop() {
    return isLoop || (outer != null && outer.isInLoop());
  }
}
