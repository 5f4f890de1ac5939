package weft.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What everything that writes a file asks before, and says after a failure. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Whether writing a file would replace one of some others, under whatever name. */
  public static boolean replacesAny(Path output, List<Path> inputs) {
    return Files.exists(output) && inputs.stream().anyMatch(input -> isSameFile(input, output));
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException _) {
      // An input that does not exist cannot be replaced.
      return false;
    }
  }

  /** The error for a file that could not be written. */
  public static Diagnostic unwritable(@Nullable Span requestedAt, Path file, IOException cause) {
    String reason =
        switch (cause) {
          case AccessDeniedException _ -> "permission is denied";
          case FileAlreadyExistsException _ -> "a file is in the place of its folder";
          case NoSuchFileException _ -> "its folder cannot be made or written";
          case FileSystemException failure when failure.getReason() != null -> failure.getReason();
          default -> String.valueOf(cause.getMessage());
        };
    return FileProblem.UNWRITABLE.at(requestedAt, file, reason);
  }
}
