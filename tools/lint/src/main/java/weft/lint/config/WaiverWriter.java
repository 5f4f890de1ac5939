package weft.lint.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import weft.base.OutputFiles;
import weft.lint.report.Finding;
import weft.lint.report.Report;
import weft.lint.rule.Glob;
import weft.tcl.TclText;

/** Writes a configuration that waives a report's findings by name, so that it survives edits. */
public final class WaiverWriter {
  private static final String HEADER = "# Written by weft lint --write-waivers.\n";
  private static final String REASON = "present when the waivers were written";

  private WaiverWriter() {}

  /** Whether a file is one that this class wrote, and so may add to although the run read it. */
  public static boolean isGenerated(Path file) {
    byte[] header = HEADER.strip().getBytes(UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(header.length), header);
    } catch (IOException _) {
      return false;
    }
  }

  /**
   * Writes the text for a file. If the run read that file, its lines stay; if not, it starts by
   * reading the run's configuration, so that it can take its place.
   */
  public static void write(Report report, Path target, Writer out) throws IOException {
    Path config = report.config();
    if (OutputFiles.replacesAny(target, report.filesRead())) {
      out.write(new String(Files.readAllBytes(target), UTF_8).stripTrailing() + "\n");
    } else {
      out.write(HEADER);
      if (config != null) {
        Path folder = target.toAbsolutePath().normalize().resolveSibling("");
        Path relative = folder.relativize(config.toAbsolutePath().normalize());
        out.write("source " + TclText.word(relative.toString()) + "\n");
      }
    }
    Set<String> lines = new TreeSet<>();
    report.unwaived().forEach(finding -> lines.add(waiverOf(finding)));
    for (String line : lines) {
      out.write(line + "\n");
    }
  }

  private static String waiverOf(Finding finding) {
    return "lint_waive -rule "
        + quoted(finding.rule().id())
        + " -unit "
        + quoted(finding.unit())
        + " -object "
        + quoted(finding.object())
        + " -reason "
        + TclText.word(REASON);
  }

  private static String quoted(String name) {
    return TclText.word(Glob.literal(name).pattern());
  }
}
