package weft.workbench.lint;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code weft lint --format json} wrote. Only the components that are so marked may be null.
 */
record SavedReport(int version, List<Finding> findings, List<Remark> errors) {
  private static final int VERSION = 1;

  record Finding(
      String rule,
      String policy,
      String ruleset,
      String severity,
      String message,
      String file,
      int line,
      int column,
      @JsonSetter(nulls = Nulls.SET) @Nullable String unit,
      @JsonSetter(nulls = Nulls.SET) @Nullable String object,
      List<String> instances,
      @JsonSetter(nulls = Nulls.SET) @Nullable String document,
      List<Remark> related,
      boolean waived,
      @JsonSetter(nulls = Nulls.SET) @Nullable String reason) {}

  /** An error, or a second place of a finding. */
  record Remark(
      @JsonSetter(nulls = Nulls.SET) @Nullable String file,
      @JsonSetter(nulls = Nulls.SET) @Nullable Integer line,
      String message) {}

  /** Reads a file, and fails if it is no report of this version. */
  static SavedReport read(Path file) throws IOException {
    ObjectMapper json =
        JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .build();
    SavedReport report = json.readValue(file.toFile(), SavedReport.class);
    if (report == null || report.version() != VERSION) {
      throw new IOException("the version is not " + VERSION);
    }
    return report;
  }

  /** The names of the files that it points into, as the command line gave them. */
  List<String> fileNames() {
    Stream<Remark> remarks =
        Stream.concat(
            errors.stream(), findings.stream().flatMap(finding -> finding.related().stream()));
    return Stream.concat(findings.stream().map(Finding::file), remarks.map(Remark::file))
        .filter(name -> name != null && name.indexOf('\0') < 0)
        .distinct()
        .toList();
  }
}
