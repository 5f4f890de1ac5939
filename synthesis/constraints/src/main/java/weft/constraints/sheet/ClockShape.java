package weft.constraints.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;

/** Period and frequency fill each other in, as do the edges and the duty cycle. */
final class ClockShape {
  static final List<String> COLUMNS = List.of("period", "frequency", "duty");

  private static final double MHZ_TIMES_NS = 1000;
  private static final double PERCENT = 100;
  private static final MathContext DIGITS = new MathContext(6);

  private final RowText row;
  private final boolean hasWaveform;

  ClockShape(RowText row) {
    this.row = row;
    this.hasWaveform = row.form().bindings().containsKey("waveform");
  }

  /** Adds the cells that follow from those that are written. */
  void complete(Map<String, String> cells) {
    double period = period();
    cells.merge("period", format(period), (given, derived) -> given.isEmpty() ? derived : given);
    cells.merge(
        "frequency",
        format(MHZ_TIMES_NS / period),
        (given, derived) -> given.isEmpty() ? derived : given);
    double high = (edge(1, period / 2) - edge(0, 0) + period) % period;
    cells.put("duty", format(PERCENT * high / period));
  }

  void set(String column, String value) {
    double before = period();
    if (column.equals("duty")) {
      setDuty(value, before);
      return;
    }
    String written = row.get("frequency").isEmpty() ? "period" : "frequency";
    boolean isAsWritten = column.equals(written) || value.isEmpty();
    row.set(
        written, isAsWritten ? value : format(MHZ_TIMES_NS / positive(value)), Column.Kind.NUMBER);
    double scale = period() / before;
    double rise = edge(0, Double.NaN);
    double fall = edge(1, Double.NaN);
    if (Double.isFinite(scale * (rise + fall))) {
      setEdges(format(rise * scale), format(fall * scale));
    }
  }

  private void setDuty(String value, double period) {
    if (value.isEmpty()) {
      setEdges("", "");
      return;
    }
    if (Double.isNaN(period) || positive(value) >= PERCENT) {
      throw new BadEdit("a duty cycle is below 100, and needs a period that is a plain number");
    }
    double rise = edge(0, 0);
    setEdges(format(rise), format(rise + period * positive(value) / PERCENT));
  }

  private void setEdges(String rise, String fall) {
    if (hasWaveform) {
      row.set("waveform", (rise + " " + fall).strip(), Column.Kind.TEXT);
    } else {
      row.set("rise", rise, Column.Kind.NUMBER);
      row.set("fall", fall, Column.Kind.NUMBER);
    }
  }

  /** NaN if it is not a plain number. */
  private double period() {
    String period = row.get("period");
    return period.isEmpty() ? MHZ_TIMES_NS / parse(row.get("frequency")) : parse(period);
  }

  /** The time of the rising (0) or the falling (1) edge. */
  private double edge(int index, double usual) {
    String[] edges =
        hasWaveform
            ? (row.get("waveform").strip() + " ").split("\\s+", -1)
            : new String[] {row.get("rise"), row.get("fall")};
    return edges[index].isEmpty() ? usual : parse(edges[index]);
  }

  private static double positive(String text) {
    double number = parse(text);
    if (!(number > 0)) {
      throw new BadEdit("'" + text + "' is not a number above 0");
    }
    return number;
  }

  private static double parse(String text) {
    try {
      return new BigDecimal(text.strip().replaceFirst("(?i)\\s*(ns|mhz)$", "")).doubleValue();
    } catch (NumberFormatException _) {
      return Double.NaN;
    }
  }

  private static String format(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString()
        : "";
  }
}
