package weft.constraints.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.Problem;
import weft.base.Severity;
import weft.base.Span;
import weft.constraints.objects.Kind;

/**
 * The preferences of an LPF file. What it cannot say becomes a comment here and a note in the log.
 */
final class LpfText {
  private enum LpfProblem implements Problem {
    LEFT_OUT;

    @Override
    public Kind kind() {
      return new Kind("TC125", Severity.NOTE, "Diamond's preferences leave out %s");
    }
  }

  /** Marks a word that cannot be written. No name holds it, as it is among those refused. */
  private static final String UNWRITABLE = "\0";

  private final Set<String> lines = new LinkedHashSet<>();
  private final Diagnostics diagnostics;

  LpfText(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** A name in quotes. LPF has no escapes, so a preference on an odd name is left out. */
  static String quoted(String name) {
    boolean isOdd = name.chars().anyMatch(c -> c < ' ' || "\"*?#;".indexOf(c) >= 0);
    return isOdd ? UNWRITABLE : '"' + name + '"';
  }

  /** The setting of a buffer, whose value cannot be quoted. */
  static String setting(String name, String value) {
    return value.matches("[\\w.-]+") ? name + "=" + value : UNWRITABLE;
  }

  static String megahertz(double period) {
    BigDecimal frequency =
        BigDecimal.valueOf(1e6 / period).setScale(6, RoundingMode.HALF_UP).stripTrailingZeros();
    return frequency
            .setScale(Math.max(frequency.scale(), 3), RoundingMode.UNNECESSARY)
            .toPlainString()
        + " MHz";
  }

  static String nanoseconds(long picoseconds) {
    return BigDecimal.valueOf(picoseconds, 3).toPlainString() + " ns";
  }

  /** Adds a preference of the words that are not empty. */
  void preference(String... words) {
    String line = Stream.of(words).filter(word -> !word.isEmpty()).collect(Collectors.joining(" "));
    if (line.contains(UNWRITABLE)) {
      leaveOut(null, "a " + words[0] + " preference, as it has a name that LPF cannot spell");
    } else {
      lines.add(line + ";");
    }
  }

  void leaveOut(@Nullable Span span, String what) {
    if (lines.add("# Left out: " + what) || span != null) {
      diagnostics.report(LpfProblem.LEFT_OUT, span, what);
    }
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("# Written by Weft\n");
    lines.forEach(line -> text.append(line).append('\n'));
    return text.toString();
  }
}
