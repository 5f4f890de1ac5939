package weft.timing;

import java.util.List;

/**
 * A clock that a constraint declares. It replaces the clocks that arrive at its sources.
 *
 * @param sources none for a virtual clock
 * @param group clocks of different groups are unrelated; a generated clock takes its master's
 */
public record ClockDefinition(String name, List<Point> sources, Shape shape, String group) {
  public static final String DEFAULT_GROUP = "default_clkgroup";

  /** A waveform, or the way to one. */
  public sealed interface Shape permits Waveform, Generated {}

  /** The waveform follows from that of another clock. */
  public record Generated(String master, Derivation derivation) implements Shape {}
}
