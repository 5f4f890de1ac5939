package weft.project;

import weft.base.Diagnostic;
import weft.flow.Request;
import weft.flow.Result;
import weft.tcl.Console;

/** The program that scripts run in. It shows what happens in its own way. */
public interface Host {
  /** Where scripts print. */
  Console console();

  /** Shows a message that arose outside a run. */
  void show(Diagnostic message);

  /** Carries out a run, showing its messages and its end. */
  Result run(Request request);
}
