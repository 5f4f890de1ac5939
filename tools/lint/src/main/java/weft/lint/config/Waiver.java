package weft.lint.config;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.lint.report.Finding;
import weft.lint.rule.Glob;
import weft.lint.rule.RuleSpec;

/** Accepts some findings. */
sealed interface Waiver {
  /** The ids or rulesets that it is about. */
  Glob rule();

  String reason();

  /** Where it is written. */
  @Nullable Span span();

  /** Whether a finding of one of its rules is among those that it accepts. */
  boolean reaches(Finding finding);

  default boolean isAbout(RuleSpec spec) {
    return rule().matches(spec.id()) || rule().matches(spec.ruleset());
  }

  /**
   * A {@code lint_waive} of the configuration.
   *
   * @param folder the configuration's, from which a file may be named
   */
  record ByName(
      Glob rule, Glob file, Glob unit, Glob object, Path folder, String reason, @Nullable Span span)
      implements Waiver {
    @Override
    public boolean reaches(Finding finding) {
      boolean ignoresCase = Comments.isVhdl(finding.span().file());
      return matches(unit, finding.unit(), ignoresCase)
          && matches(object, finding.object(), ignoresCase)
          && matchesFile(finding.span().file().name());
    }

    private static boolean matches(Glob glob, String name, boolean ignoresCase) {
      return ignoresCase
          ? new Glob(glob.pattern().toLowerCase(Locale.ROOT)).matches(name.toLowerCase(Locale.ROOT))
          : glob.matches(name);
    }

    /** So that a waiver holds whichever folder the checker is run from. */
    private boolean matchesFile(String name) {
      if (file.matches(name)) {
        return true;
      }
      Path absolute = Path.of(name).toAbsolutePath().normalize();
      return Stream.of(absolute, absolute.getFileName(), folder.relativize(absolute))
          .anyMatch(path -> file.matches(String.valueOf(path)));
    }
  }

  /** A comment, which covers some lines of its own file. */
  record ByLines(Glob rule, int firstLine, int lastLine, String reason, Span span)
      implements Waiver {
    @Override
    public boolean reaches(Finding finding) {
      int line = finding.span().line();
      return finding.span().file() == span.file() && firstLine <= line && line <= lastLine;
    }

    ByLines until(int line) {
      return new ByLines(rule, firstLine, line, reason, span);
    }
  }
}
