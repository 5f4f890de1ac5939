package weft.cli;

import static weft.base.ConsoleFormat.printable;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import weft.base.Spelling;
import weft.flow.Flow;

/** The {@code weft} command. */
public final class Main {
  /** Commands of the suite that this version lacks. */
  private static final List<String> PLANNED = List.of("debug", "datapath", "ip", "soc", "model");

  private final Terminal terminal;
  private final List<Command> commands;

  private Main(Terminal terminal) {
    this.terminal = terminal;
    this.commands =
        List.of(
            new SynthCommand(terminal),
            new CheckCommand(terminal),
            new ProveCommand(terminal),
            new LintCommand(terminal),
            new RunCommand(terminal),
            new ShellCommand(terminal),
            new ViewCommand(terminal));
  }

  public static void main(String[] words) {
    int exitCode = run(List.of(words), Terminal.ofProcess());
    // Returning is quicker than System.exit, which first searches every jar for a logger.
    if (exitCode != ExitCode.SUCCESS) {
      System.exit(exitCode);
    }
  }

  /** Runs one command line inside this process and returns its exit code. */
  public static int run(List<String> words, PrintStream out, PrintStream err) {
    return run(words, new Terminal(out, err, System.getenv(), () -> false));
  }

  static int run(List<String> words, Terminal terminal) {
    try {
      return new Main(terminal).dispatch(words);
    } catch (UsageException e) {
      String help = Objects.requireNonNullElse(e.help(), "see 'weft help' or 'weft help COMMAND'");
      terminal
          .err()
          .print("weft: error: " + printable(String.valueOf(e.getMessage())) + " [CL101]\n");
      terminal.err().print("help: " + printable(help) + "\n");
      return ExitCode.BAD_COMMAND_LINE;
    } catch (RuntimeException | Error fault) {
      showFault(fault, terminal);
      return ExitCode.FAULT;
    }
  }

  static void showFault(Throwable fault, Terminal terminal) {
    terminal.err().print("This is a bug in Weft " + Flow.version() + ". Please report it with:\n");
    fault.printStackTrace(terminal.err());
  }

  private int dispatch(List<String> words) {
    if (words.isEmpty()) {
      terminal.err().print(overview());
      return ExitCode.BAD_COMMAND_LINE;
    }
    List<String> rest = words.subList(1, words.size());
    return switch (words.getFirst()) {
      case "help", "-h", "-help", "--help" ->
          show(rest.isEmpty() ? overview() : new Syntax(command(rest.getFirst())).help());
      case "version", "-V", "-version", "--version" -> show("weft " + Flow.version() + "\n");
      // Synplify takes -batch anywhere among its flags.
      default ->
          words.contains("-batch") && !isCommand(words.getFirst())
              ? execute(command("run"), words)
              : execute(command(words.getFirst()), rest);
    };
  }

  private int execute(Command command, List<String> words) {
    Syntax syntax = new Syntax(command);
    return syntax.apply(words) ? command.run() : show(syntax.help());
  }

  private boolean isCommand(String name) {
    return commands.stream().anyMatch(command -> command.name().equals(name));
  }

  private Command command(String name) {
    for (Command command : commands) {
      if (command.name().equals(name)) {
        return command;
      }
    }
    if (PLANNED.contains(name)) {
      throw UsageException.notBuilt("the command '" + name + "'");
    }
    String help = Spelling.suggestion(name, commands.stream().map(Command::name).toList());
    throw new UsageException("unknown command '" + name + "'", help);
  }

  private String overview() {
    StringBuilder text = new StringBuilder("Usage: weft COMMAND [OPTIONS] FILE...\n\nCommands:\n");
    for (Command command : commands) {
      text.append(row(command.name(), command.summary()));
    }
    text.append(row("help", "Show this list, or with a command's name its options."));
    return text.append(row("version", "Show the version.")).toString();
  }

  private static String row(String name, String summary) {
    return String.format(Locale.ROOT, "  %-9s%s\n", name, summary);
  }

  private int show(String text) {
    terminal.out().print(text);
    return ExitCode.SUCCESS;
  }
}
