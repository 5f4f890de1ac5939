package weft.project;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.flow.Request;
import weft.flow.Result;
import weft.tcl.Console;

/**
 * Opens a project file only to learn what it describes: the runs, saves and exits that it asks for
 * are skipped. Later runs go to the real host, if there is one.
 */
final class QuietHost implements Host {
  private final Console console;
  private final @Nullable Host real;
  private final boolean showsMessages;
  private boolean isOpening;

  /** A host that shows and runs nothing. */
  QuietHost(Console console) {
    this.console = console;
    this.real = null;
    this.showsMessages = false;
  }

  QuietHost(Host real, boolean showsMessages) {
    this.console = real.console();
    this.real = real;
    this.showsMessages = showsMessages;
  }

  /** Evaluates a text as a project file, and returns its project. */
  Project open(Session session, Path file, String text) {
    Workspace workspace = session.workspace();
    workspace.saveThrough((_, _) -> true);
    isOpening = true;
    try {
      return workspace.describe(file, text);
    } finally {
      isOpening = false;
    }
  }

  @Override
  public Console console() {
    return console;
  }

  @Override
  public void show(Diagnostic message) {
    if (real != null && showsMessages) {
      real.show(message);
    }
  }

  @Override
  public Result run(Request request) {
    if (real == null || isOpening) {
      return new Result(Result.Status.SUCCESS, null, List.of(), null, null, List.of(), null, null);
    }
    return real.run(request);
  }
}
