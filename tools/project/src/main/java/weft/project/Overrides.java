package weft.project;

import org.jspecify.annotations.Nullable;

/**
 * What the command line changes in every run, whatever the scripts say.
 *
 * @param family replaces the technology and part
 * @param compileOnly whether runs stop before mapping
 */
public record Overrides(@Nullable String family, boolean compileOnly) {
  public static final Overrides NONE = new Overrides(null, false);
}
