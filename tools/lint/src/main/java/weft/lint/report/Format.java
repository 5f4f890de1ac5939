package weft.lint.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/** The forms that a report can take. */
public enum Format {
  TEXT,
  JSON,
  SARIF;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public void write(Report report, Writer out) throws IOException {
    switch (this) {
      case TEXT -> TextReport.write(report, out);
      case JSON -> JsonReport.write(report, out);
      case SARIF -> SarifReport.write(report, out);
    }
  }
}
