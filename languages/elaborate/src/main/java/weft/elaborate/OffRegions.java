package weft.elaborate;

import java.util.regex.Pattern;
import weft.base.Span;

/** The regions of source text that comments turn off for synthesis. */
public final class OffRegions {
  private static final Pattern SWITCH_ON = Pattern.compile("(?i)(translate|synthesis)[_ \\t]+on");

  private OffRegions() {}

  /** Whether nothing in the rest of its file could end the region that a comment starts. */
  public static boolean isEndless(Span comment) {
    return !SWITCH_ON.matcher(comment.file().text()).find(comment.end());
  }
}
