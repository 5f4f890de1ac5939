package weft.workbench.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;

/** Finds files by the names that messages and the page have for them. */
public final class FileNames {
  private FileNames() {}

  /**
   * The one of some files that a name means. The answer is always one of them, so neither {@code
   * ..} nor a link in the name leads anywhere else.
   *
   * <p>A relative name in a message starts from the folder that the run was started in, which the
   * results do not record. Failing the given folder, the name is taken for the end of a path.
   */
  public static Optional<Path> find(String name, Path folder, Collection<Path> files) {
    Path given;
    try {
      given = Path.of(name).normalize();
    } catch (InvalidPathException _) {
      return Optional.empty();
    }
    Path whole = folder.resolve(given).normalize();
    if (files.contains(whole)) {
      return Optional.of(whole);
    }
    Path tail = Path.of(given.toString().replaceFirst("^(\\.\\./)+", ""));
    return files.stream()
        .filter(file -> file.endsWith(tail))
        .min(Comparator.comparingInt(Path::getNameCount));
  }

  /** When a file last changed, in milliseconds; 0 if it is not there. */
  public static long changedAt(Path file) {
    try {
      return Files.getLastModifiedTime(file).toMillis();
    } catch (IOException _) {
      return 0;
    }
  }
}
