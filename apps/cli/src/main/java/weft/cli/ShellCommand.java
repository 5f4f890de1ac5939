package weft.cli;

import org.jspecify.annotations.Nullable;
import weft.project.Overrides;
import weft.project.PipedInput;
import weft.project.Shell;

/** {@code weft shell}. */
final class ShellCommand implements Command {
  private final Terminal terminal;
  private @Nullable String family;

  ShellCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public String name() {
    return "shell";
  }

  @Override
  public String summary() {
    return "Read Tcl and project commands from standard input.";
  }

  @Override
  public void declare(Syntax syntax) {
    DesignArguments.declareFamily(syntax, name -> family = name);
    DesignArguments.declareKey(syntax);
  }

  @Override
  public int run() {
    return Shell.run(new ScriptHost(terminal), new Overrides(family, false), this::input);
  }

  private Shell.Input input(Shell shell) {
    var console = System.console();
    boolean typed = console != null && console.isTerminal();
    return typed ? new TypedInput(shell, terminal.environment()) : new PipedInput(shell, System.in);
  }
}
