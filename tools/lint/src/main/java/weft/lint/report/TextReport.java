package weft.lint.report;

import static weft.base.ConsoleFormat.printable;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import weft.lint.rule.Level;

/** A line for each finding that is not waived, then the totals. */
final class TextReport {
  private TextReport() {}

  static void write(Report report, Writer out) throws IOException {
    for (Finding finding : report.unwaived()) {
      String place = finding.span() + ": " + finding.level().word() + ": ";
      out.write(printable(place + finding.message() + " [" + finding.rule().id() + "]") + "\n");
    }
    List<String> totals = new ArrayList<>();
    if (report.count(Level.FATAL) > 0) {
      totals.add(report.count(Level.FATAL) + " fatal");
    }
    for (Level level : List.of(Level.ERROR, Level.WARNING, Level.NOTE)) {
      long count = report.count(level);
      totals.add(count + " " + level.word() + (count == 1 ? "" : "s"));
    }
    totals.add(report.waivedCount() + " waived");
    String caveat = report.errors().isEmpty() ? "" : "; the check is incomplete";
    out.write(String.join(", ", totals) + caveat + "\n");
  }
}
