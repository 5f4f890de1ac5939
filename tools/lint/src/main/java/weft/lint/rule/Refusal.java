package weft.lint.rule;

import weft.base.Diagnostic;

/** Ends the reading of a rule file, or one checker's work, with an error in the user's input. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  public Refusal(Diagnostic diagnostic) {
    super(diagnostic.text(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
