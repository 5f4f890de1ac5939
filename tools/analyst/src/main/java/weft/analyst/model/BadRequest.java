package weft.analyst.model;

import org.jspecify.annotations.Nullable;

/** A question about a design that has no answer, through no fault of Weft's. */
public final class BadRequest extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String help;

  public BadRequest(String text) {
    this(text, null);
  }

  public BadRequest(String text, @Nullable String help) {
    super(text, null, false, false);
    this.help = help;
  }

  public String text() {
    return String.valueOf(getMessage());
  }

  public @Nullable String help() {
    return help;
  }
}
