package weft.elaborate;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One file of a design.
 *
 * @param standard null to go by the extension and the options
 * @param libraryOnly its units only fill instances that nothing else does, and are never the top
 */
public record SourceInput(
    Path path, String library, @Nullable LanguageStandard standard, boolean libraryOnly) {
  public static final String DEFAULT_LIBRARY = "work";

  /** An ordinary file of the default library. */
  public static SourceInput of(Path path) {
    return new SourceInput(path, DEFAULT_LIBRARY, null, false);
  }
}
