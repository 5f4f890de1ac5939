package weft.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import weft.flow.Destination;
import weft.flow.Request;
import weft.flow.Result;

/** {@code weft prove}. */
final class ProveCommand implements Command {
  private final Terminal terminal;
  private final DesignArguments design;
  private Path folder = Path.of("build");
  private @Nullable Path netlist;

  ProveCommand(Terminal terminal) {
    this.terminal = terminal;
    this.design = new DesignArguments(Request.Mode.PROVE, terminal);
  }

  @Override
  public String name() {
    return "prove";
  }

  @Override
  public String summary() {
    return "Prove or refute that a netlist does what its source does.";
  }

  @Override
  public void declare(Syntax syntax) {
    design.declare(syntax);
    syntax.option(
        "--netlist",
        "N",
        "The netlist: Verilog, Yosys's JSON or EDIF.",
        word -> netlist = DesignArguments.path(word));
    syntax.option(
        "-c",
        "FILE",
        "Constraint file with attributes that change the circuit.",
        word -> design.request().constraintFile(DesignArguments.path(word)));
    syntax.option(
        "-o",
        "DIR",
        "Folder for a counterexample (default: build).",
        word -> folder = DesignArguments.path(word));
  }

  @Override
  public int run() {
    if (netlist == null) {
      throw new UsageException("prove needs --netlist");
    }
    design.request().netlist(netlist).destination(Destination.of(folder));
    Result result = design.run();
    terminal.out().print(Summary.of(result));
    return ExitCode.of(result);
  }
}
