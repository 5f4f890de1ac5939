package weft.cli;

import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import weft.base.ConsoleFormat;
import weft.base.Diagnostics;
import weft.base.Stop;
import weft.workbench.Workbench;

/** {@code weft view}. */
final class ViewCommand implements Command {
  private static final int LAST_PORT = 65535;

  private final Terminal terminal;
  private @Nullable Path subject;
  private int port;

  ViewCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public String name() {
    return "view";
  }

  @Override
  public String summary() {
    return "Open results or a project in the browser workbench.";
  }

  @Override
  public void declare(Syntax syntax) {
    syntax.operands(
        "DIR|PROJECT",
        "A results folder to look at, or a .prj to edit and run.",
        word -> {
          if (subject != null) {
            throw syntax.unexpected(word);
          }
          subject = DesignArguments.path(word);
        });
    syntax.option(
        "--port", "N", "Listen on this port; by default any free one.", word -> port = port(word));
  }

  private static int port(String word) {
    if (!word.matches("[0-9]{1,5}") || Integer.parseInt(word) > LAST_PORT) {
      throw new UsageException("--port takes a number up to " + LAST_PORT + ", not '" + word + "'");
    }
    return Integer.parseInt(word);
  }

  @Override
  public int run() {
    if (subject == null) {
      throw new UsageException("view needs a results folder or a project");
    }
    Diagnostics diagnostics =
        new Diagnostics(message -> terminal.err().print(ConsoleFormat.render(message)));
    Workbench workbench;
    try {
      workbench = Workbench.open(subject, port, diagnostics, e -> Main.showFault(e, terminal));
    } catch (Stop _) {
      return ExitCode.BAD_INPUT;
    }
    Runtime.getRuntime().addShutdownHook(new Thread(workbench::close));
    terminal.out().print(workbench.address() + "\n");
    terminal.out().flush();
    terminal.err().print("Open this address in a browser. Ctrl-C stops the workbench.\n");
    // Only a signal ends the command.
    new Semaphore(0).acquireUninterruptibly();
    return ExitCode.SUCCESS;
  }
}
