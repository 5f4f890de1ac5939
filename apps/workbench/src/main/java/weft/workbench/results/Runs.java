package weft.workbench.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.base.TextDecoding;
import weft.flow.FileKind;
import weft.flow.report.Log;
import weft.workbench.files.FileNames;

/** Finds the last run in a results folder, and remembers the one before it. */
public final class Runs {
  static final String REPORT = "report.json";

  /**
   * What one run left.
   *
   * @param time when its log was written, in milliseconds
   * @param previous the log that this one replaced while the workbench was open
   */
  public record Run(Path logFile, long time, RunLog log, @Nullable RunLog previous) {
    Path folder() {
      return logFile.resolveSibling("");
    }

    /** The file with the run's base name and an ending. */
    Path file(String ending) {
      return logFile.resolveSibling(FileKind.stem(logFile) + ending);
    }

    /** The run's own files. The folder may hold others too, and links to anywhere. */
    public List<Path> files() {
      String base = FileKind.stem(logFile);
      return list(folder()).stream()
          .filter(
              file -> {
                String name = String.valueOf(file.getFileName());
                boolean isOwn = name.startsWith(base + ".") || name.startsWith(base + "_");
                return (isOwn || name.equals(REPORT)) && !log.inputs().contains(file);
              })
          .toList();
    }

    /** The inputs that have changed since the run. */
    public List<Path> changedInputs() {
      return log.inputs().stream().filter(file -> FileNames.changedAt(file) > time).toList();
    }
  }

  private final Map<Path, Run> known = new HashMap<>();

  public synchronized Optional<Run> in(Path folder) {
    Path logFile =
        list(folder).stream()
            .filter(file -> file.toString().endsWith(Log.ENDING))
            .max(Comparator.comparingLong(FileNames::changedAt))
            .orElse(null);
    if (logFile == null) {
      return Optional.empty();
    }
    long time = FileNames.changedAt(logFile);
    Run run = known.get(folder);
    if (run == null || run.time() != time || !run.logFile().equals(logFile)) {
      try {
        RunLog log = new RunLog(TextDecoding.decode(Files.readAllBytes(logFile)));
        run = new Run(logFile, time, log, run == null ? null : run.log());
        known.put(folder, run);
      } catch (IOException _) {
        return Optional.empty();
      }
    }
    return Optional.of(run);
  }

  /** The plain files of a folder, by name; none if it cannot be read. */
  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
          .sorted()
          .toList();
    } catch (IOException _) {
      return List.of();
    }
  }
}
