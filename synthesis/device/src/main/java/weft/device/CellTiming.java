package weft.device;

import java.util.List;

/**
 * The timing arcs of one primitive, in picoseconds. An arc covers every bit of the pins it names,
 * and one that names a pin that is left out does not count.
 */
public record CellTiming(
    List<Through> throughs, List<Clocked> launches, List<Clocked> setups, List<MadeClock> clocks) {
  public static final CellTiming NONE = combinational(List.of());

  /** How an output follows an input, which decides the edge of a clock that passes. */
  public enum Sense {
    SAME,
    OPPOSITE,
    EITHER;

    /** Row r of mask i is set where input i is 0. */
    private static final long[] LOW_ROWS = {
      0x5555555555555555L,
      0x3333333333333333L,
      0x0F0F0F0F0F0F0F0FL,
      0x00FF00FF00FF00FFL,
      0x0000FFFF0000FFFFL,
      0x00000000FFFFFFFFL
    };

    /**
     * The sense of one input of a truth table.
     *
     * @param rows the rows that can occur, one bit for each
     */
    public static Sense of(long truth, long rows, int input) {
      long compared = rows & LOW_ROWS[input];
      long low = truth & compared;
      long high = (truth >>> (1 << input)) & compared;
      if ((low & ~high) == 0) {
        return SAME;
      }
      return (high & ~low) == 0 ? OPPOSITE : EITHER;
    }

    /** The rows that are left when an input is tied to a constant. */
    public static long rowsWhere(int input, boolean value) {
      return value ? ~LOW_ROWS[input] : LOW_ROWS[input];
    }
  }

  /** A combinational path from an input pin to an output pin. */
  public record Through(String from, String to, int delay, Sense sense) {
    public Through(String from, String to, int delay) {
      this(from, to, delay, Sense.SAME);
    }
  }

  /** The clock-to-output delay of an output pin, or the setup time of an input pin. */
  public record Clocked(String pin, String clock, boolean rising, int delay) {}

  /** A clock that the primitive puts out. */
  public sealed interface MadeClock {
    String pin();
  }

  /**
   * The output of a PLL or divider, whose period is the reference's times divide over multiply.
   *
   * @param phase how far the output lags, as a fraction of its own period
   */
  public record Derived(String pin, String reference, int multiply, int divide, double phase)
      implements MadeClock {}

  /** The output of an oscillator. */
  public record Oscillation(String pin, double period) implements MadeClock {}

  public CellTiming(List<Through> throughs, List<Clocked> launches, List<Clocked> setups) {
    this(throughs, launches, setups, List.of());
  }

  public static CellTiming combinational(List<Through> throughs) {
    return new CellTiming(throughs, List.of(), List.of());
  }
}
