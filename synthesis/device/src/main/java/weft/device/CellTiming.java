package weft.device;

import java.util.List;

/**
 * The timing arcs of one primitive, in picoseconds. An arc covers every bit of the pins it names.
 */
public record CellTiming(List<Through> throughs, List<Clocked> launches, List<Clocked> setups) {
  public static final CellTiming NONE = new CellTiming(List.of(), List.of(), List.of());

  /** A combinational path from an input pin to an output pin. */
  public record Through(String from, String to, int delay) {}

  /** The clock-to-output delay of an output pin, or the setup time of an input pin. */
  public record Clocked(String pin, String clock, boolean rising, int delay) {}
}
