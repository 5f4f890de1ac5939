package weft.project;

import java.nio.file.Path;
import java.util.List;
import weft.flow.Request;
import weft.tcl.Interpreter;
import weft.tcl.TclError;

/**
 * One run of a project that is being edited, as plain text, so that a process of its own can carry
 * it out and be cancelled at any moment.
 *
 * @param text what the project file would hold if it were saved
 * @param definitions a script that makes the editor's variables and procedures
 */
public record DetachedRun(
    Path file, String text, String definitions, String implementation, Request.Mode mode) {
  /**
   * Runs as {@code weft run} would run the saved file, and returns whether that succeeded. What is
   * said of the project itself is not shown again, as the editor has shown it.
   */
  public boolean run(Host host) {
    try {
      return Interpreter.run(host.console(), tcl -> run(tcl, new QuietHost(host, false)));
    } catch (TclError error) {
      host.show(error.diagnostic());
      return false;
    }
  }

  private boolean run(Interpreter tcl, QuietHost host) {
    Session session = Session.open(tcl, host, Overrides.NONE, file);
    tcl.changeFolder(file.resolveSibling(""));
    host.open(session, file, text);
    tcl.eval(definitions);
    Implementation chosen = session.workspace().requireImplementation(implementation);
    return session.runner().run(List.of(chosen), mode).isEmpty();
  }
}
