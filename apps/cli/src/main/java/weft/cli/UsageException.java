package weft.cli;

import org.jspecify.annotations.Nullable;

/** A bad command line. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String help;

  UsageException(String text) {
    this(text, null);
  }

  UsageException(String text, @Nullable String help) {
    super(text, null, false, false);
    this.help = help;
  }

  /** A documented option or command that this version lacks. */
  static UsageException notBuilt(String what) {
    return new UsageException(what + " is not supported yet");
  }

  @Nullable String help() {
    return help;
  }
}
