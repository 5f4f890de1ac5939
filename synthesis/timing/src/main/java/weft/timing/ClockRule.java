package weft.timing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constraint on clocks. Where two of one kind say the same thing, the later counts. */
public sealed interface ClockRule {
  /**
   * Groups that are unrelated to each other; a single group is unrelated to every other clock.
   *
   * @param kind the SDC option that names the reason, without its dash
   * @param derive generated clocks follow their masters, as derived clocks always do
   */
  record Groups(String name, String kind, List<List<String>> groups, boolean derive)
      implements ClockRule {}

  /** Delays a clock's edges. Latency at the source and in the network add up. */
  record Latency(ClockReference clock, boolean atSource, long delay) implements ClockRule {}

  /**
   * Taken from the paths that a clock captures. One with {@code from} beats one without.
   *
   * @param check {@link Check#HOLD} is only forwarded
   */
  record Uncertainty(@Nullable ClockReference from, ClockReference to, Check check, long margin)
      implements ClockRule {}

  /**
   * Replaces the distance between two clock edges, and relates them.
   *
   * @param distance null if the paths are false
   */
  record Separation(ClockReference from, ClockReference to, @Nullable Long distance)
      implements ClockRule {}

  /** Taken from the paths that a clock captures, and never forwarded. */
  record RouteDelay(String clock, long delay) implements ClockRule {}
}
