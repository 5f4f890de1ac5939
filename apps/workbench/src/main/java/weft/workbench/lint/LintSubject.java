package weft.workbench.lint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import weft.base.Diagnostics;
import weft.lint.config.Config;
import weft.workbench.Subject;
import weft.workbench.WorkbenchProblem;
import weft.workbench.server.Feature;

/** A lint report, which is read again whenever a new run has replaced it. */
public final class LintSubject implements Subject {
  private final Path file;
  private final Path folder;
  private SavedReport report;
  private FileTime modified;

  private LintSubject(Path file) throws IOException {
    this.file = file;
    this.modified = Files.getLastModifiedTime(file);
    this.report = SavedReport.read(file);
    this.folder = folderOfRun(file, report.fileNames());
  }

  /** Throws {@link weft.base.Stop} after reporting that a file is no report. */
  public static LintSubject open(Path file, Diagnostics diagnostics) {
    try {
      return new LintSubject(file.toAbsolutePath().normalize());
    } catch (IOException _) {
      throw diagnostics.fatal(WorkbenchProblem.NO_LINT_REPORT.at(null, file));
    }
  }

  /** Names start from where the checker ran: here, or else at or above the report's folder. */
  private static Path folderOfRun(Path file, List<String> names) {
    List<Path> candidates = new ArrayList<>(List.of(Path.of("").toAbsolutePath()));
    for (Path above = file.getParent(); above != null; above = above.getParent()) {
      candidates.add(above);
    }
    List<String> relative = names.stream().filter(name -> !Path.of(name).isAbsolute()).toList();
    return candidates.stream()
        .filter(
            candidate -> relative.stream().anyMatch(name -> Files.exists(candidate.resolve(name))))
        .findFirst()
        .orElse(file.resolveSibling(""));
  }

  synchronized SavedReport report() {
    try {
      FileTime now = Files.getLastModifiedTime(file);
      if (!now.equals(modified)) {
        report = SavedReport.read(file);
        modified = now;
      }
    } catch (IOException _) {
      // A run is writing it, so the last whole report stays on show.
    }
    return report;
  }

  /** The configuration that a run on these sources finds, or where to make one that it will. */
  Path config() {
    Path source = files().stream().findFirst().orElse(folder.resolve(Config.FILE_NAME));
    Path nearest = Config.nearest(source);
    if (nearest != null) {
      return nearest;
    }
    return source.startsWith(folder)
        ? folder.resolve(Config.FILE_NAME)
        : source.resolveSibling(Config.FILE_NAME);
  }

  @Override
  public String kind() {
    return "lint";
  }

  @Override
  public String title() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public Path folder() {
    return folder;
  }

  @Override
  public List<Path> files() {
    return report().fileNames().stream()
        .map(name -> folder.resolve(name).normalize())
        .filter(Files::isRegularFile)
        .toList();
  }

  @Override
  public List<Feature> features() {
    return List.of(new LintFeature(this));
  }
}
