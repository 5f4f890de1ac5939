package weft.lint.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.OutputFiles;
import weft.base.SourceFile;
import weft.base.Span;
import weft.base.Spelling;
import weft.lint.rule.Checker;
import weft.lint.rule.Glob;
import weft.lint.rule.Level;
import weft.lint.rule.Refusal;
import weft.lint.rule.RuleSpec;
import weft.lint.rule.Selection;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Console;
import weft.tcl.Interpreter;
import weft.tcl.Option;
import weft.tcl.ScriptExit;
import weft.tcl.TclError;
import weft.tcl.ValueType;

/** Reads a configuration, which is a Tcl script. */
public final class Config {
  public static final String FILE_NAME = "weft-lint.tcl";

  private static final Option<String> ALL = Option.flag("-all", "Every rule");
  private static final Option<String> POLICY = Option.text("-policy", "P", "A policy");
  private static final Option<String> RULESET = Option.text("-ruleset", "R", "A ruleset");
  private static final Option<String> RULE = Option.text("-rule", "ID", "A rule");
  private static final Option<Level> SEVERITY =
      Option.of(
          "-severity",
          "S",
          new ValueType<>("note, warning, error or fatal", Level::named),
          "The new severity");
  private static final Option<String> PARAMETER = Option.text("-parameter", "NAME", "A parameter");
  private static final Option<String> VALUE = Option.text("-value", "V", "Its new value");
  private static final Option<String> FILE = Option.text("-file", "GLOB", "Only in these files");
  private static final Option<String> UNIT = Option.text("-unit", "GLOB", "Only in these units");
  private static final Option<String> OBJECT = Option.text("-object", "GLOB", "Only these names");
  private static final Option<String> REASON = Option.text("-reason", "TEXT", "Why it is accepted");

  /** Adds the rules of a file to a policy. */
  @FunctionalInterface
  public interface RuleReader {
    void read(Path file, String policy, @Nullable Span namedAt);
  }

  private final Selection selection;
  private final Waivers waivers;
  private final RuleReader ruleReader;
  private final Diagnostics messages;

  public Config(Selection selection, Waivers waivers, RuleReader ruleReader, Diagnostics messages) {
    this.selection = selection;
    this.waivers = waivers;
    this.ruleReader = ruleReader;
    this.messages = messages;
  }

  /** The configuration in a file's folder or the nearest one above it, if there is one. */
  public static @Nullable Path nearest(Path source) {
    Path here = Path.of("").toAbsolutePath();
    Path folder = source.toAbsolutePath().normalize().getParent();
    while (folder != null && !Files.isRegularFile(folder.resolve(FILE_NAME))) {
      folder = folder.getParent();
    }
    if (folder == null) {
      return null;
    }
    return (source.isAbsolute() ? folder : here.relativize(folder)).resolve(FILE_NAME);
  }

  /** Evaluates a configuration, and returns the scripts read. */
  public List<Path> read(Path path, List<Checker> checkers, Console console) {
    SourceFile file = SourceFile.read(path, null, messages);
    if (file == null) {
      return List.of();
    }
    Path folder = path.toAbsolutePath().normalize().resolveSibling("");

    return Interpreter.run(
        console,
        tcl -> {
          tcl.define(sourceCommand(new ArrayList<>(List.of(path))));
          commands(folder).forEach(tcl::define);
          checkers.forEach(checker -> checker.defineIn(tcl));
          try {

            tcl.source(file);
          } catch (ScriptExit _) {
            messages.report(ConfigProblem.EXITS, new Span(file, 0, 0));
          }
          return tcl.scripts().stream().map(script -> Path.of(script.name())).toList();
        });
  }

  /** A file that a script names: beside that script if it is there, or else as Tcl would see it. */
  public static Path locate(Call call, String name) {
    Path plain = call.interpreter().path(name);
    Span place = call.span();
    Path beside = place == null ? plain : Path.of(place.file().name()).resolveSibling(name);
    return Files.exists(beside) ? beside : plain;
  }

  /** Tcl's {@code source}, with its file found by {@link #locate}. */
  public static Command sourceCommand() {
    return sourceCommand(new ArrayList<>());
  }

  private static Command sourceCommand(List<Path> running) {
    return Command.named("source", "Evaluates a script, which is sought beside this one first")
        .words("FILE", 1, 1)
        .returns(call -> sourceUnlessRunning(call, running));
  }

  /** Generated waivers read the configuration, which may in turn read them. */
  private static String sourceUnlessRunning(Call call, List<Path> running) {
    Path script = locate(call, call.words().getFirst());
    if (OutputFiles.replacesAny(script, running)) {
      return "";
    }
    running.add(script);
    try {
      return call.interpreter().source(script);
    } finally {
      running.removeLast();
    }
  }

  private List<Command> commands(Path folder) {
    return List.of(
        Command.named("rule_select", "Turns rules on")
            .options(ALL, POLICY, RULESET, RULE)
            .does(call -> selection.enable(chosen(call), true)),
        Command.named("rule_deselect", "Turns rules off")
            .options(ALL, POLICY, RULESET, RULE)
            .does(call -> selection.enable(chosen(call), false)),
        Command.named("rule_set_severity", "Changes the severity of rules")
            .options(POLICY, RULESET, RULE, SEVERITY)
            .does(this::setSeverity),
        Command.named("rule_set_parameter", "Changes a parameter of a rule")
            .options(POLICY, RULESET, RULE, PARAMETER, VALUE)
            .does(this::setParameter),
        Command.named("rule_manage_policy", "Makes a policy, or adds rule files to it")
            .options(POLICY)
            .words("create | compile FILE...", 1, Command.ANY)
            .does(this::managePolicy),
        Command.named("lint_waive", "Accepts findings")
            .options(RULE, FILE, UNIT, OBJECT, REASON)
            .does(call -> waive(call, folder)));
  }

  /** The rules that a call names. Configurations for other tools name many that Weft lacks. */
  private List<RuleSpec> chosen(Call call) {
    if (!call.has(ALL) && !call.has(POLICY) && !call.has(RULESET) && !call.has(RULE)) {
      throw call.error(ConfigProblem.NOTHING_CHOSEN, call.name());
    }
    List<RuleSpec> rules = selection.rules();
    rules = narrowed(rules, call, POLICY, RuleSpec::policy);
    rules = narrowed(rules, call, RULESET, RuleSpec::ruleset);
    return narrowed(rules, call, RULE, RuleSpec::id);
  }

  private List<RuleSpec> narrowed(
      List<RuleSpec> rules, Call call, Option<String> option, Function<RuleSpec, String> name) {
    String written = call.get(option);
    if (written == null || rules.isEmpty()) {
      return rules;
    }
    Glob glob = new Glob(written);
    List<RuleSpec> left = rules.stream().filter(rule -> glob.matches(name.apply(rule))).toList();
    if (left.isEmpty()) {
      ignore(call, option.name().substring(1), written, rules.stream().map(name).toList());
    }
    return left;
  }

  private void ignore(Call call, String what, String name, Iterable<String> known) {
    messages.report(
        ConfigProblem.IGNORED
            .at(call.spanOf(name), what, name)
            .withHelp(Spelling.suggestion(name, known)));
  }

  private void setSeverity(Call call) {
    Level level = call.require(SEVERITY);
    chosen(call).forEach(rule -> selection.setLevel(rule.id(), level));
  }

  private void setParameter(Call call) {
    String name = call.require(PARAMETER);
    String value = call.require(VALUE);
    Set<String> known = new TreeSet<>();
    List<RuleSpec> rules = chosen(call);
    for (RuleSpec rule : rules) {
      known.addAll(rule.parameters().keySet());
      for (String declared : rule.parameters().keySet()) {
        if (declared.equalsIgnoreCase(name)) {
          checkValue(call, rule, declared, value);
          selection.setParameter(
              rule.id(), declared, new Selection.Setting(value, call.spanOf(value)));
        }
      }
    }
    if (!rules.isEmpty() && known.stream().noneMatch(name::equalsIgnoreCase)) {
      String help =
          known.isEmpty() ? "the rule has none" : "the rule has " + String.join(", ", known);
      throw call.errorAt(name, ConfigProblem.UNKNOWN, "parameter", name).withHelp(help);
    }
  }

  private static void checkValue(Call call, RuleSpec rule, String name, String value) {
    try {
      rule.checkParameter(name, value, call.spanOf(value));
    } catch (Refusal refusal) {
      throw new TclError(refusal.diagnostic());
    }
  }

  private void managePolicy(Call call) {
    String policy = call.require(POLICY);
    List<String> words = call.words();
    if (policy.equals(RuleSpec.CATALOGUE_POLICY)) {
      throw call.errorAt(policy, ConfigProblem.RESERVED_POLICY);
    }
    boolean compiles = words.getFirst().equals("compile") && words.size() > 1;
    if (!compiles && !words.equals(List.of("create"))) {
      throw call.errorAt(words.getFirst(), ConfigProblem.POLICY_ACTION);
    }
    for (String file : words.subList(1, words.size())) {
      ruleReader.read(locate(call, file), policy, call.spanOf(file));
    }
  }

  private void waive(Call call, Path folder) {
    Glob rule = new Glob(call.require(RULE));
    waivers.add(
        new Waiver.ByName(
            rule,
            glob(call, FILE),
            glob(call, UNIT),
            glob(call, OBJECT),
            folder,
            call.require(REASON),
            call.span()));
  }

  private static Glob glob(Call call, Option<String> option) {
    return new Glob(call.get(option, Glob.ANY.pattern()));
  }
}
