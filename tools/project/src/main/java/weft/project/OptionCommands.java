package weft.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weft.base.Diagnostic;
import weft.base.Diagnostics;
import weft.base.Severity;
import weft.base.Spelling;
import weft.flow.options.Option;
import weft.project.Forms.Use;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Interpreter;
import weft.tcl.TclError;
import weft.tcl.TclProblem;
import weft.tcl.TclText;

/** The commands that set options, parameters and macros of the active implementation. */
final class OptionCommands {
  private static final Pattern VARIABLE =
      Pattern.compile("\\$(?:(?:::)?env\\((\\w+)\\)|\\{(\\w+)\\}|\\((\\w+)\\)|(\\w+))");

  private final Workspace workspace;

  OptionCommands(Workspace workspace) {
    this.workspace = workspace;
  }

  List<Command> commands() {
    return List.of(
        Command.named("set_option", "Sets options of the active implementation")
            .options(table())
            .rawWords("")
            .does(this::setOptions),
        Command.named("unset_option", "Gives options of the active implementation their defaults")
            .options(table())
            .rawWords("")
            .does(call -> call.words().forEach(word -> unset(word, call))),
        getOption(workspace::implementation),
        new Forms("hdl_param", "Overrides parameters and generics of the top")
            .does("-set NAME [VALUE...]", "Sets one; also NAME=VALUE...", this::setParameters)
            .does("-add NAME [VALUE...]", "As -set", this::setParameters)
            .returns("-list", "Each override, as a name and a value", _ -> overrides())
            .returns("-overrides", "As -list", _ -> overrides())
            .does("-clear", "Removes all", _ -> workspace.implementation().parameters.clear())
            .build(),
        new Forms("hdl_define", "Defines Verilog macros")
            .does("-set [NAME=VALUE...]", "Defines some; a bare name is 1", this::setMacros)
            .does("-clear", "Removes all", _ -> workspace.implementation().macros.clear())
            .build());
  }

  /** The command {@code get_option}, which constraint files have too. */
  static Command getOption(Supplier<Implementation> implementation) {
    return Command.named("get_option", "Returns an option of the active implementation")
        .options(table())
        .rawWords("")
        .returns(call -> getOption(implementation.get(), call));
  }

  /** The flow's table of options, for help and completion. */
  private static List<weft.tcl.Option<String>> table() {
    List<weft.tcl.Option<String>> table = new ArrayList<>();
    for (Option option : Option.values()) {
      String usual = option.defaultValue().isEmpty() ? "" : "; by default " + option.defaultValue();
      String[] aliases =
          option.spellings().stream().skip(1).map(name -> "-" + name).toArray(String[]::new);
      String help = option.type().description() + usual;
      table.add(weft.tcl.Option.text("-" + option.key(), "", help).alias(aliases));
    }
    return table;
  }

  private void setOptions(Call call) {
    List<String> words = call.words();
    if (words.isEmpty()) {
      throw call.error(TclProblem.MISSING_ARGUMENT, call.name(), "-NAME VALUE");
    }
    for (int start = 0; start < words.size(); ) {
      String word = words.get(start);
      if (!Command.isOption(word)) {
        String help = "an option starts with a dash, and a value with spaces stands in braces";
        throw call.errorAt(word, TclProblem.EXTRA_WORD, call.name(), word).withHelp(help);
      }
      int end = endOfValue(words, start);
      set(word.substring(1), words.subList(start + 1, end), call);
      start = end;
    }
  }

  /** A value may be missing and may start with a dash, so only the table tells where it ends. */
  private static int endOfValue(List<String> words, int start) {
    String name = words.get(start).substring(1).toLowerCase(Locale.ROOT);
    if (name.equals("job")) {
      return words.size();
    }
    Option option = Option.named(name).orElse(null);
    int end = start + 1;
    if (name.equals("constraint") || option == Option.HDL_DEFINE || option == Option.HDL_PARAM) {
      while (end < words.size() && !isKnown(words.get(end))) {
        end++;
      }
      return end;
    }
    if (end < words.size() && !startsOption(words, end)) {
      end++;
    }
    boolean takesSeveral = option == null || option == Option.LIBEXT || isPathList(option);
    while (takesSeveral && end < words.size() && !Command.isOption(words.get(end))) {
      end++;
    }
    return end;
  }

  private static boolean startsOption(List<String> words, int at) {
    boolean valueFollows = at + 1 < words.size() && !Command.isOption(words.get(at + 1));
    return isKnown(words.get(at)) || (Command.isOption(words.get(at)) && valueFollows);
  }

  private static boolean isKnown(String word) {
    return Command.isOption(word)
        && (Option.named(word.substring(1)).isPresent() || Option.isIgnored(word.substring(1)));
  }

  private static boolean isPathList(Option option) {
    return option == Option.INCLUDE_PATH || option == Option.LIBRARY_PATH;
  }

  private void set(String name, List<String> values, Call call) {
    Implementation implementation = workspace.implementation();
    String value = String.join(" ", values);
    switch (key(name)) {
      case "job" -> {}
      case "constraint" -> call.forward("constraint_file", values);
      case "hdl_define", "hdl_param" -> call.forward(key(name), withForm(values));
      case "include_path" -> addFolders(implementation.includeFolders, values, call);
      case "library_path" -> addFolders(implementation.libraryFolders, values, call);
      case "result_file" ->
          implementation.resultFile = value.isBlank() ? null : WrittenPath.of(value, call);
      default -> setInTable(name, value, call);
    }
  }

  /** Setting a list adds to it, so this is the only way to empty one. */
  private void unset(String word, Call call) {
    Implementation implementation = workspace.implementation();
    Option option =
        Option.named(word)
            .orElseThrow(() -> call.errorAt(word, TclProblem.UNKNOWN_OPTION, call.name(), word));
    switch (option) {
      case INCLUDE_PATH -> implementation.includeFolders.clear();
      case LIBRARY_PATH -> implementation.libraryFolders.clear();
      case HDL_DEFINE -> implementation.macros.clear();
      case HDL_PARAM -> implementation.parameters.clear();
      case RESULT_FILE -> implementation.resultFile = null;
      default -> implementation.options = implementation.options.without(option);
    }
  }

  private static String key(String name) {
    return Option.named(name).map(Option::key).orElse(name.toLowerCase(Locale.ROOT));
  }

  /** Some projects leave out the {@code -set}. */
  private static List<String> withForm(List<String> values) {
    List<String> words = new ArrayList<>(values);
    if (words.isEmpty() || !Command.isOption(words.getFirst())) {
      words.addFirst("-set");
    }
    return words;
  }

  private void setInTable(String name, String value, Call call) {
    Implementation implementation = workspace.implementation();
    Diagnostics raised = new Diagnostics();
    implementation.options = implementation.options.set(name, value, call.span(), raised);
    for (Diagnostic message : raised.all()) {
      if (message.severity() == Severity.ERROR) {
        throw new TclError(message);
      }
      workspace.active().messages().report(message);
    }
  }

  private static void addFolders(List<WrittenPath> folders, List<String> lists, Call call) {
    String all = expanded(String.join(";", lists), call.interpreter());
    for (String text : all.split(";", -1)) {
      String bare = text.strip().replaceAll("^\"(.*)\"$", "$1");
      if (!bare.isBlank()) {
        WrittenPath folder = WrittenPath.of(bare, call);
        if (folders.stream().noneMatch(other -> other.text().equals(folder.text()))) {
          folders.add(folder);
        }
      }
    }
  }

  /** Replaces {@code $NAME} by a variable of Tcl or else of the environment, where one is set. */
  private static String expanded(String text, Interpreter tcl) {
    return VARIABLE.matcher(text).replaceAll(use -> Matcher.quoteReplacement(value(use, tcl)));
  }

  private static String value(MatchResult use, Interpreter tcl) {
    int group = 1;
    while (use.group(group) == null) {
      group++;
    }
    String name = use.group(group);
    String environment = "::env(" + name + ")";
    for (String variable :
        group == 1 ? List.of(environment) : List.of(name, "::" + name, environment)) {
      String value = tcl.variable(variable);
      if (value != null) {
        return value;
      }
    }
    return use.group();
  }

  private static String getOption(Implementation implementation, Call call) {
    if (call.words().size() != 1) {
      throw call.error(TclProblem.MISSING_ARGUMENT, call.name(), "one -NAME");
    }
    String word = call.words().getFirst();
    String name = Command.isOption(word) ? word.substring(1) : word;
    return switch (key(name)) {
      case "hdl_define" -> assignments(implementation.macros);
      case "hdl_param" -> assignments(implementation.parameters);
      case "include_path" -> folders(implementation.includeFolders);
      case "library_path" -> folders(implementation.libraryFolders);
      case "result_file" ->
          implementation.resultFile == null
              ? implementation.writtenResult
              : implementation.resultFile.text();
      default -> implementation.options.lookUp(name).orElseGet(() -> neverSet(name, call));
    };
  }

  private static String neverSet(String name, Call call) {
    if (Option.isIgnored(name)) {
      return "";
    }
    String word = call.words().getFirst();
    throw call.errorAt(word, TclProblem.UNKNOWN_OPTION, call.name(), word)
        .withHelp(Spelling.suggestion(name, Option.acceptedNames()));
  }

  private static String folders(List<WrittenPath> folders) {
    return String.join(";", folders.stream().map(WrittenPath::text).toList());
  }

  private static String assignments(Map<String, String> values) {
    List<String> items = new ArrayList<>();
    values.forEach((name, value) -> items.add(name + "=" + value));
    return String.join(" ", items);
  }

  private void setParameters(Use use) {
    workspace.implementation().parameters.putAll(Assignments.parameters(use.words(), use.call()));
  }

  private void setMacros(Use use) {
    workspace.implementation().macros.putAll(Assignments.macros(use.words(), use.call()));
  }

  private String overrides() {
    List<String> pairs = new ArrayList<>();
    Map<String, String> parameters = workspace.implementation().parameters;
    parameters.forEach((name, value) -> pairs.add(TclText.list(List.of(name, value))));
    return TclText.list(pairs);
  }
}
