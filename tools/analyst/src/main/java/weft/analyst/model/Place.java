package weft.analyst.model;

import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** Lines of a source file, which is named by its absolute path. */
public record Place(String file, int line, int endLine) {
  /** Null for no place, and for one in Weft's own libraries. */
  public static @Nullable Place of(@Nullable Span span) {
    return span == null || span.file().name().startsWith("<")
        ? null
        : new Place(span.file().name(), span.line(), span.endLine());
  }
}
