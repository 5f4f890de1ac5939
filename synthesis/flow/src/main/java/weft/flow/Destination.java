package weft.flow;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a run writes.
 *
 * @param resultFile the result file's bare name, whose stem all outputs share; null for the top's
 * @param logCopy a further file that gets the log
 */
public record Destination(
    Path folder, Layout layout, @Nullable String resultFile, @Nullable Path logCopy) {

  /** Which netlists are written. */
  public enum Layout {
    /** {@code T.v}, and {@code T.edf} as the result file. */
    COMMAND_LINE,
    /** {@code T.vm}, and a result file as its name, the options or the family decide. */
    PROJECT
  }

  /** The results of {@code weft synth}. */
  public static Destination of(Path folder) {
    return new Destination(folder, Layout.COMMAND_LINE, null, null);
  }
}
