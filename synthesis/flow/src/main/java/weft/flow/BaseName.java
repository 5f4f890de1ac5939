package weft.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;
import weft.flow.options.Option;
import weft.flow.report.Log;

/** Chooses the name that a run's files share. */
final class BaseName {
  /** Leaves room for the longest ending within the 255 bytes that file systems allow. */
  private static final int MAX_LENGTH = 200;

  private static final int MAX_SEARCHED_LINES = 20_000;

  private BaseName() {}

  /**
   * A run that fails before it has a top still needs a name, for its log and to find the netlists
   * that are now out of date. It takes that of the last run on the same source.
   */
  static String of(Request request, Destination destination, @Nullable String top) {
    if (destination.resultFile() != null) {
      return FileKind.stem(Path.of(destination.resultFile()));
    }
    if (top != null) {
      return fitForFile(top);
    }
    String named = request.options().text(Option.TOP_MODULE);
    if (!named.isEmpty()) {
      return fitForFile(named.substring(named.lastIndexOf('.') + 1));
    }
    if (request.sources().isEmpty()) {
      return "weft";
    }
    Path source = request.sources().getLast().path();
    Path log = newestLogOf(source, destination.folder());
    return log != null ? FileKind.stem(log) : fitForFile(FileKind.stem(source));
  }

  /** An escaped identifier may hold slashes, and must not lead out of the results folder. */
  private static String fitForFile(String name) {
    StringBuilder fit = new StringBuilder();
    for (int i = 0; i < Math.min(name.length(), MAX_LENGTH); i++) {
      char c = name.charAt(i);
      boolean unfit = Character.isISOControl(c) || "/\\:*?\"<>|".indexOf(c) >= 0;
      fit.append(unfit || (i == 0 && c == '.') ? '_' : c);
    }
    return fit.isEmpty() ? "_" : fit.toString();
  }

  private static @Nullable Path newestLogOf(Path source, Path folder) {
    Path newest = null;
    FileTime newestTime = FileTime.fromMillis(0);
    try (DirectoryStream<Path> logs = Files.newDirectoryStream(folder, "*.srr")) {
      for (Path log : logs) {
        FileTime time = Files.getLastModifiedTime(log);
        if (time.compareTo(newestTime) > 0 && hasLine(log, Log.fileLine(source))) {
          newest = log;
          newestTime = time;
        }
      }
    } catch (IOException | DirectoryIteratorException _) {
      // A folder that cannot be listed shows no earlier run.
    }
    return newest;
  }

  private static boolean hasLine(Path log, String wanted) {
    if (!Files.isRegularFile(log)) {
      return false;
    }
    try (BufferedReader lines = Files.newBufferedReader(log, UTF_8)) {
      String line = lines.readLine();
      for (int count = 0;
          line != null && !line.equals(wanted) && count < MAX_SEARCHED_LINES;
          count++) {
        line = lines.readLine();
      }
      return wanted.equals(line);
    } catch (IOException _) {
      return false;
    }
  }
}
