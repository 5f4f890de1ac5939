package weft.tcl;

import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;

/**
 * A Tcl error that has not been reported yet. A command throws it to fail, which a script may
 * {@code catch}; the interpreter throws it when a script fails.
 */
public final class TclError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;
  private final @Nullable String returnOptions;

  public TclError(Diagnostic diagnostic) {
    this(diagnostic, null);
  }

  TclError(Diagnostic diagnostic, @Nullable String returnOptions) {
    super(diagnostic.text(), null, false, false);
    this.diagnostic = diagnostic;
    this.returnOptions = returnOptions;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }

  public TclError withHelp(@Nullable String remedy) {
    return new TclError(diagnostic.withHelp(remedy), returnOptions);
  }

  /** The error code and trace of an error that arose in Tcl, for a {@code catch} further out. */
  @Nullable String returnOptions() {
    return returnOptions;
  }
}
