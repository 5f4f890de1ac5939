package weft.attributes;

import org.jspecify.annotations.Nullable;

/** Says why an attribute's value is rejected. */
final class BadValue extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final @Nullable String help;

  BadValue(String reason, @Nullable String help) {
    super(reason, null, false, false);
    this.reason = reason;
    this.help = help;
  }

  String reason() {
    return reason;
  }

  @Nullable String help() {
    return help;
  }
}
