package weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import weft.base.ConsoleFormat;
import weft.base.Diagnostic;
import weft.flow.Flow;
import weft.flow.Request;
import weft.flow.Result;
import weft.project.Host;
import weft.tcl.Console;
import weft.tcl.ScriptExit;

/** Shows on the terminal what scripts and their runs do. */
final class ScriptHost implements Host {
  private final Terminal terminal;
  private final Console console;

  ScriptHost(Terminal terminal) {
    this.terminal = terminal;
    console =
        new Console(
            new PrintWriter(terminal.out(), true, UTF_8),
            new PrintWriter(terminal.err(), true, UTF_8));
  }

  @Override
  public Console console() {
    return console;
  }

  @Override
  public void show(Diagnostic message) {
    terminal.err().print(ConsoleFormat.render(message));
  }

  @Override
  public Result run(Request request) {
    RunConsole listener = new RunConsole(terminal);
    Result result = listener.follow(() -> Flow.run(request, listener));
    terminal.out().print(Summary.of(result));
    if (result.status() == Result.Status.FAULT) {
      // A script must not catch a bug and go on as if the design were at fault.
      throw new ScriptExit(ExitCode.FAULT);
    }
    return result;
  }
}
