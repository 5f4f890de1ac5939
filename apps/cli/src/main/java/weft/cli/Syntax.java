package weft.cli;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import weft.base.Spelling;

/**
 * The options and operands of a command. Each has an action, and the actions run in the order of
 * the command line, so that files keep their order among file lists and the last value wins.
 */
final class Syntax {
  private static final int HELP_WIDTH = 100;

  private final CommandSpec spec = CommandSpec.create();
  private final Map<ArgSpec, Consumer<String>> actions = new IdentityHashMap<>();

  Syntax(Command command) {
    spec.name("weft " + command.name());
    spec.usageMessage().description(command.summary()).width(HELP_WIDTH);
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    spec.parser().separator("=").expandAtFiles(false).overwrittenOptionsAllowed(true);
    command.declare(this);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
  }

  /** An option with no value. */
  void flag(String name, String description, Runnable action) {
    add(
        OptionSpec.builder(name).type(boolean.class).description(description).build(),
        _ -> action.run());
  }

  /** An option with a value. It may be repeated. */
  void option(String name, String label, String description, Consumer<String> action) {
    OptionSpec.Builder option = OptionSpec.builder(name).paramLabel(label).type(String[].class);
    add(option.arity("1").description(description).build(), action);
  }

  /** The words that are no option. */
  void operands(String label, String description, Consumer<String> action) {
    var operands = PositionalParamSpec.builder().paramLabel(label).type(String[].class);
    add(operands.index("0..*").arity("0..1").description(description).build(), action);
  }

  /** As {@link #operands}, and also the words that look like an option but are none. */
  void operandsOfAnyForm(String label, String description, Consumer<String> action) {
    spec.parser()
        .unmatchedOptionsArePositionalParams(true)
        .posixClusteredShortOptionsAllowed(false);
    operands(label, description, action);
  }

  /** The error for a word that has no place on the command line. */
  UsageException unexpected(String word) {
    String name = word.split("=", -1)[0];
    return new UsageException(
        (word.startsWith("-") ? "unknown option '" : "unexpected word '") + word + "'",
        Spelling.suggestion(name, spec.optionsMap().keySet()));
  }

  private void add(ArgSpec argument, Consumer<String> action) {
    spec.add(argument);
    actions.put(argument, action);
  }

  /** Runs the actions, unless the words ask for help; returns whether it did. */
  boolean apply(List<String> words) {
    ParseResult parsed = parse(words);
    if (parsed.isUsageHelpRequested()) {
      return false;
    }
    Map<ArgSpec, Integer> uses = new IdentityHashMap<>();
    for (ArgSpec argument : parsed.matchedArgs()) {
      int use = uses.merge(argument, 1, Integer::sum) - 1;
      String value = argument.isMultiValue() ? argument.originalStringValues().get(use) : "";
      Objects.requireNonNull(actions.get(argument)).accept(value);
    }
    return true;
  }

  String help() {
    spec.parser().separator(" ");
    return new CommandLine(spec).getUsageMessage(Help.Ansi.OFF);
  }

  private ParseResult parse(List<String> words) {
    try {
      return new CommandLine(spec).parseArgs(words.toArray(String[]::new));
    } catch (UnmatchedArgumentException e) {
      throw unexpected(e.getUnmatched().getFirst());
    } catch (ParameterException e) {
      String text = String.valueOf(e.getMessage());
      throw new UsageException(Character.toLowerCase(text.charAt(0)) + text.substring(1));
    }
  }
}
