package weft.lint;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.flow.Request;
import weft.lint.rule.Glob;

/**
 * Everything that decides one run.
 *
 * @param design the sources, and the options for reading them
 * @param config null for the nearest {@code weft-lint.tcl} above the first source
 * @param usesCatalogue whether the catalogue's rules start as their defaults say, or all off
 * @param switches applied in order, after the configuration
 */
public record LintRequest(
    Request design,
    List<Path> ruleFiles,
    @Nullable Path config,
    boolean usesCatalogue,
    List<Switch> switches) {

  /** Turns the rules on or off whose id or ruleset matches. */
  public record Switch(Glob glob, boolean enables) {}
}
