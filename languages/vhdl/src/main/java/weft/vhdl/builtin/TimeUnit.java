package weft.vhdl.builtin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** The units of {@code time}, as they are written in text. */
enum TimeUnit {
  FS(1L),
  PS(1_000L),
  NS(1_000_000L),
  US(1_000_000_000L),
  MS(1_000_000_000_000L),
  SEC(1_000_000_000_000_000L),
  MIN(60_000_000_000_000_000L),
  HR(3_600_000_000_000_000_000L);

  private final long femtoseconds;

  TimeUnit(long femtoseconds) {
    this.femtoseconds = femtoseconds;
  }

  long femtoseconds() {
    return femtoseconds;
  }

  /** A time in the largest unit that is no longer than a given one. */
  static String image(long time, long unitLength) {
    TimeUnit unit = FS;
    for (TimeUnit longer : values()) {
      unit = longer.femtoseconds <= unitLength ? longer : unit;
    }
    BigDecimal count =
        BigDecimal.valueOf(time)
            .divide(BigDecimal.valueOf(unit.femtoseconds), MathContext.DECIMAL64);
    return count.stripTrailingZeros().toPlainString() + " " + unit.name().toLowerCase(Locale.ROOT);
  }
}
