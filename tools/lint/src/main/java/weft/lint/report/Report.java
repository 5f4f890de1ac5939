package weft.lint.report;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.Severity;
import weft.lint.rule.Level;
import weft.lint.rule.Selection;

/**
 * The outcome of a run.
 *
 * @param findings in {@link Finding#ORDER}, the waived ones included
 * @param messages errors that kept something from being checked, and warnings about the settings
 * @param config the configuration that was used, if any
 * @param filesRead every input, which no output may replace
 */
public record Report(
    List<Finding> findings,
    List<Diagnostic> messages,
    Selection selection,
    @Nullable Path config,
    List<Path> filesRead) {

  public List<Diagnostic> errors() {
    return messages.stream().filter(message -> message.severity() == Severity.ERROR).toList();
  }

  public List<Finding> unwaived() {
    return findings.stream().filter(finding -> !finding.isWaived()).toList();
  }

  /** How many findings of a level are not waived. */
  public long count(Level level) {
    return unwaived().stream().filter(finding -> finding.level() == level).count();
  }

  public long waivedCount() {
    return findings.stream().filter(Finding::isWaived).count();
  }

  /** Whether a finding that is not waived is at a level or above it. */
  public boolean reaches(Level level) {
    return unwaived().stream().anyMatch(finding -> finding.level().compareTo(level) >= 0);
  }
}
