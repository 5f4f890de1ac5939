package weft.cli;

import weft.flow.Request;
import weft.flow.Result;

/** {@code weft check}. */
final class CheckCommand implements Command {
  private final Terminal terminal;
  private final DesignArguments design;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
    this.design = new DesignArguments(Request.Mode.CHECK, terminal);
  }

  @Override
  public String name() {
    return "check";
  }

  @Override
  public String summary() {
    return "Parse and elaborate sources, and write nothing.";
  }

  @Override
  public void declare(Syntax syntax) {
    design.declare(syntax);
    syntax.flag(
        "--parse-only",
        "Stop before elaboration.",
        () -> design.request().mode(Request.Mode.PARSE));
  }

  @Override
  public int run() {
    Result result = design.run();
    terminal.out().print(Summary.of(result));
    return ExitCode.of(result);
  }
}
