package weft.tcl;

import java.util.List;
import java.util.StringJoiner;
import weft.base.Spelling;

/** The commands that every interpreter has, among them our own {@code source} and {@code exit}. */
final class StandardCommands {
  private static final int NAME_COLUMN = 28;

  private StandardCommands() {}

  static void defineIn(Interpreter tcl) {
    Option<String> encoding =
        Option.text("-encoding", "NAME", "Ignored: the encoding is told from the file");
    tcl.define(
        Command.named("source", "Evaluates a script file")
            .options(encoding)
            .words("FILE", 1, 1)
            .returns(call -> tcl.source(tcl.path(call.words().getFirst()))));
    tcl.define(
        Command.named("exit", "Ends the script with an exit code, by default 0")
            .words("[CODE]", 0, 1)
            .does(StandardCommands::exit));
    tcl.define(
        Command.named("help", "Describes a command, or lists those that match a pattern")
            .words("[COMMAND]", 0, 1)
            .does(call -> tcl.console().out().println(help(call))));
    ChannelOutput out = new ChannelOutput(tcl.console().out());
    ChannelOutput err = new ChannelOutput(tcl.console().err());
    tcl.define(
        Command.named("::weft::write", "")
            .rawWords("STREAM BYTES")
            .does(
                call -> {
                  List<String> words = call.words();
                  (words.getFirst().equals("stdout") ? out : err).write(words.getLast());
                }));
  }

  private static void exit(Call call) {
    List<String> words = call.words();
    throw new ScriptExit(
        words.isEmpty() ? 0 : call.parse(ValueType.INTEGER, words.getFirst(), "the exit code"));
  }

  private static String help(Call call) {
    Interpreter tcl = call.interpreter();
    String topic = call.words().isEmpty() ? "*" : call.words().getFirst();
    Command named = tcl.commands().get(topic);
    if (named != null) {
      return named.usage();
    }
    StringJoiner lines = new StringJoiner("\n");
    tcl.commands()
        .forEach(
            (name, command) -> {
              if (tcl.invoke("::string", "match", topic, name).equals("1")) {
                String gap = " ".repeat(Math.max(2, NAME_COLUMN - name.length()));
                lines.add(name + gap + command.summary());
              }
            });
    if (lines.length() > 0) {
      return lines.toString();
    }
    if (tcl.commandNames().contains(topic)) {
      return topic + " is a procedure or a command of Tcl itself";
    }
    throw call.errorAt(topic, TclProblem.UNKNOWN_COMMAND, topic)
        .withHelp(Spelling.suggestion(topic, tcl.commands().keySet()));
  }
}
