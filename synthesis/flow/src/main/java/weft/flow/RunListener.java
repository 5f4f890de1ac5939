package weft.flow;

import weft.base.Diagnostic;
import weft.base.Progress;
import weft.constraints.ConstraintCheck;
import weft.tcl.Console;

/** Follows a run as it goes. It may be called from any thread. */
public interface RunListener extends Progress {
  void message(Diagnostic message);

  /** Where constraint files print. */
  default Console console() {
    return Console.system();
  }

  /** A run that only checks its constraints has done so. */
  default void checked(ConstraintCheck check) {}

  @Override
  default void stage(String name) {}
}
