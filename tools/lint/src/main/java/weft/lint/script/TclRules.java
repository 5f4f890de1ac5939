package weft.lint.script;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Span;
import weft.lint.clocks.Clocking;
import weft.lint.config.Config;
import weft.lint.design.Subject;
import weft.lint.design.Top;
import weft.lint.rule.Checker;
import weft.lint.rule.Findings;
import weft.lint.rule.Level;
import weft.lint.rule.Rule;
import weft.lint.rule.RuleSpec;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Console;
import weft.tcl.Interpreter;
import weft.tcl.Option;
import weft.tcl.ScriptExit;
import weft.tcl.TclError;
import weft.tcl.ValueType;

/**
 * The rules of one Tcl file.
 *
 * <p>The file is evaluated once to learn its rules, before the configuration is read. It is
 * evaluated again for each top, in a new interpreter, and then the selected bodies run there.
 */
public final class TclRules implements Checker {
  private static final Option<Level> SEVERITY =
      Option.of(
          "-severity",
          "S",
          new ValueType<>("note, warning, error or fatal", Level::named),
          "How much a finding matters");
  private static final Option<String> MESSAGE =
      Option.text("-message", "TEXT", "The message of a report that gives none");
  private static final Option<String> PARAMETER =
      Option.text("-parameter", "{NAME DEFAULT}", "A value that a configuration may change");

  /** Gives the analyses that the catalogue's rules use too. */
  @FunctionalInterface
  public interface Analyses {
    Clocking of(Top top, Subject subject, Diagnostics messages);
  }

  /**
   * One {@code lint_rule}.
   *
   * @param place the whole call; null if it stands in no file
   */
  record Definition(RuleSpec spec, String message, String body, @Nullable Span place)
      implements Rule {}

  private final SourceFile file;
  private final String policy;
  private final Analyses analyses;
  private final List<Definition> definitions;

  private TclRules(SourceFile file, String policy, Console console, Analyses analyses) {
    this.file = file;
    this.policy = policy;
    this.analyses = analyses;
    definitions = Interpreter.run(console, tcl -> load(tcl, new NetlistCommands()));
  }

  /**
   * Reads a file, whose rules form a ruleset named after it.
   *
   * @throws TclError if it fails
   */
  public static TclRules read(SourceFile file, String policy, Console console, Analyses analyses) {
    TclRules rules = new TclRules(file, policy, console, analyses);
    if (rules.definitions.isEmpty()) {
      throw new TclError(ScriptProblem.NO_RULES.at(new Span(file, 0, 0)));
    }
    return rules;
  }

  @Override
  public List<? extends Rule> rules() {
    return definitions;
  }

  private List<Definition> load(Interpreter tcl, NetlistCommands commands) {
    List<Definition> defined = new ArrayList<>();
    commands.defineIn(tcl);
    tcl.define(Config.sourceCommand());
    tcl.define(
        Command.named("lint_rule", "Defines a rule, whose body runs once for each top")
            .options(SEVERITY, MESSAGE, PARAMETER)
            .words("ID BODY", 2, 2)
            .does(
                call -> {
                  if (commands.isRunning()) {
                    throw call.error(ScriptProblem.INSIDE_RULE);
                  }
                  defined.add(define(call, defined));
                }));
    evaluate(() -> tcl.source(file));
    return defined;
  }

  private void evaluate(Runnable script) {
    try {
      script.run();
    } catch (ScriptExit _) {
      throw new TclError(ScriptProblem.EXITS.at(new Span(file, 0, 0)));
    }
  }

  private Definition define(Call call, List<Definition> earlier) {
    String id = call.words().getFirst();
    if (!id.matches("[\\w.-]+")) {
      throw call.errorAt(id, ScriptProblem.BAD_ID, id);
    }
    if (earlier.stream().anyMatch(rule -> rule.id().equals(id))) {
      throw call.errorAt(id, ScriptProblem.DEFINED_TWICE, id);
    }
    String ruleset = Path.of(file.name()).getFileName().toString().replaceFirst("\\.[^.]*$", "");
    RuleSpec spec =
        new RuleSpec(id, policy, ruleset, call.get(SEVERITY, Level.WARNING), true, Map.of(), null);
    for (String parameter : call.all(PARAMETER)) {
      List<String> parts = call.interpreter().split(parameter);
      if (parts.size() != 2) {
        throw call.errorAt(parameter, ScriptProblem.BAD_PARAMETER, parameter);
      }
      spec = spec.with(parts.getFirst(), parts.getLast());
    }
    return new Definition(spec, call.get(MESSAGE, id), call.words().getLast(), call.span());
  }

  @Override
  public void check(Subject subject, Findings findings) {
    if (definitions.stream().noneMatch(findings::isSelected)) {
      return;
    }
    for (Top top : subject.tops()) {
      Things things = new Things(analyses.of(top, subject, findings.errors()));
      Interpreter.run(subject.console(), tcl -> runAll(tcl, top, things, findings));
    }
  }

  /** A rule that fails does not keep the others from running. */
  private List<Definition> runAll(Interpreter tcl, Top top, Things things, Findings findings) {
    NetlistCommands commands = new NetlistCommands();
    List<Definition> rules = load(tcl, commands);
    for (Definition rule : rules) {
      if (definitions.stream().anyMatch(known -> known.id().equals(rule.id()))
          && findings.isSelected(rule)) {
        commands.start(new NetlistCommands.Running(rule, top, things, findings));
        try {
          evaluate(() -> runBody(tcl, rule));
        } catch (TclError error) {
          findings.errors().report(located(error.diagnostic(), rule));
        }
      }
    }
    return rules;
  }

  /** A body is evaluated as its file with all else blanked, so that an error keeps its line. */
  private static void runBody(Interpreter tcl, Definition rule) {
    Span place = rule.place();
    int offset = place == null ? -1 : place.text().lastIndexOf(rule.body());
    if (place == null || offset < 0) {
      tcl.eval(rule.body());
      return;
    }
    String text = place.file().text();
    int start = place.start() + offset;
    String blanked =
        blank(text.substring(0, start))
            + rule.body()
            + blank(text.substring(start + rule.body().length()));
    tcl.source(SourceFile.of(place.file().name(), blanked));
  }

  private static String blank(String text) {
    return text.replaceAll("[^\\r\\n]", " ");
  }

  private static Diagnostic located(Diagnostic error, Definition rule) {
    return error.span() != null
        ? error
        : new Diagnostic(
            error.severity(),
            error.id(),
            rule.place(),
            error.text(),
            error.remarks(),
            error.help());
  }
}
