package weft.cli;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import weft.cli.Syntax.Entry;

/** Lays out the help of a command. */
final class HelpText {
  private static final int WIDTH = 100;

  private HelpText() {}

  static String of(Command command, @Nullable Entry operands, Collection<Entry> options) {
    CommandSpec spec = CommandSpec.create().name("weft " + command.name());
    spec.usageMessage().description(command.summary()).width(WIDTH);
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    spec.parser().separator(" ");
    if (operands != null) {
      var words = PositionalParamSpec.builder().type(String[].class).paramLabel(operands.label());
      spec.addPositional(words.description(operands.description()).build());
    }
    for (Entry entry : options) {
      OptionSpec.Builder option = OptionSpec.builder(entry.name()).description(entry.description());
      if (!entry.label().isEmpty()) {
        option.type(String.class).paramLabel(entry.label());
      }
      spec.addOption(option.build());
    }
    spec.addOption(OptionSpec.builder("-h", "--help").description("Show this help.").build());
    return new CommandLine(spec).getUsageMessage(Help.Ansi.OFF);
  }
}
