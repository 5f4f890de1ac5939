package weft.timing;

import weft.base.Diagnostic;
import weft.base.Problem;
import weft.base.Severity;

/** Ends an analysis whose exceptions combine in more ways than can be told apart. */
public final class TooManyPathClasses extends RuntimeException {
  /** Enough for every register of a large design to have an exception of its own. */
  static final int LIMIT = 200_000;

  private static final long serialVersionUID = 1;

  TooManyPathClasses() {
    super(null, null, false, false);
  }

  /** The error to report. */
  public Diagnostic diagnostic() {
    String text = "the timing exceptions split the paths into more than %d classes";
    Problem problem = () -> new Problem.Kind("TM105", Severity.ERROR, text);
    return problem.at(null, LIMIT).withHelp("join exceptions that differ only in their -through");
  }
}
