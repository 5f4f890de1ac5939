package weft.flow;

import weft.base.Diagnostic;
import weft.base.Progress;

/** Follows a run as it goes. It may be called from any thread. */
public interface RunListener extends Progress {
  void message(Diagnostic message);

  @Override
  default void stage(String name) {}
}
