package weft.timing.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import weft.timing.Timer;

/** Writes picoseconds as users read them. */
public final class Units {
  static final String ABSENT = "NA";

  private Units() {}

  /** Nanoseconds with three decimals, or NA for {@link Timer#UNTIMED}. */
  public static String nanoseconds(long picoseconds) {
    return picoseconds == Timer.UNTIMED
        ? ABSENT
        : BigDecimal.valueOf(picoseconds, 3).toPlainString();
  }

  /** As for whole picoseconds; NA for NaN. */
  public static String nanoseconds(double picoseconds) {
    return Double.isNaN(picoseconds) ? ABSENT : nanoseconds(Math.round(picoseconds));
  }

  /** The frequency of a period with one decimal and its unit; NA for NaN. */
  public static String frequency(double period) {
    return period > 0
        ? BigDecimal.valueOf(1e6 / period).setScale(1, RoundingMode.HALF_UP) + " MHz"
        : ABSENT;
  }
}
