package weft.lint;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import weft.base.AtomicFiles;
import weft.base.ConsoleFormat;
import weft.base.Diagnostic;
import weft.base.Diagnostics;
import weft.base.Severity;
import weft.base.SourceFile;
import weft.lint.config.Config;
import weft.lint.config.Waivers;
import weft.lint.rule.Glob;
import weft.lint.rule.Level;
import weft.lint.rule.LintProblem;
import weft.lint.rule.Refusal;
import weft.lint.rule.RuleSpec;
import weft.lint.rule.Selection;
import weft.tcl.Console;
import weft.tcl.TclError;
import weft.tcl.TclText;

/**
 * Changes which rules a configuration selects. It writes below a marking line at the end of the
 * file, where its commands win, and leaves the user's own script above that alone.
 */
public final class ConfigEditor {
  private static final String MARK = "# Chosen in the workbench.";

  /** What one rule is to be. */
  public record Choice(String id, boolean isEnabled, Level level, Map<String, String> parameters) {}

  private final Path config;
  private final List<RuleSpec> otherRules;

  /** The other rules are those that only a command line names. The file need not exist. */
  public ConfigEditor(Path config, List<RuleSpec> otherRules) {
    this.config = config;
    this.otherRules = otherRules;
  }

  /**
   * The rules as the file leaves them.
   *
   * @throws Refusal if the file has an error
   */
  public Selection read() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Console console = new Console(nowhere, nowhere);
    Diagnostics messages = new Diagnostics();
    RuleBook book = new RuleBook(true, console, messages);
    otherRules.forEach(rule -> book.selection().add(rule, true));
    try {
      if (Files.exists(config)) {
        new Config(book.selection(), new Waivers(), book::read, messages)
            .read(config, book.checkers(), console);
      }
    } catch (TclError error) {
      messages.report(error.diagnostic());
    }
    refuseErrors(messages);
    return book.selection();
  }

  /**
   * Adds the commands for whatever the choices change.
   *
   * @throws Refusal if the file has an error, or a choice is not possible
   */
  public void save(List<Choice> choices) throws IOException {
    Selection selection = read();
    List<String> lines = new ArrayList<>(lines());
    if (!lines.contains(MARK)) {
      lines.add(MARK);
    }
    List<String> own = lines.subList(lines.lastIndexOf(MARK) + 1, lines.size());
    choices.forEach(choice -> apply(choice, selection, own));
    AtomicFiles.write(
        Files.exists(config) ? config.toRealPath() : config,
        out -> out.write(String.join("\n", lines) + "\n"));
  }

  private List<String> lines() {
    Diagnostics messages = new Diagnostics();
    SourceFile file = Files.exists(config) ? SourceFile.read(config, null, messages) : null;
    refuseErrors(messages);
    return file == null ? List.of() : file.text().lines().toList();
  }

  private static void apply(Choice choice, Selection selection, List<String> lines) {
    List<RuleSpec> named = selection.matching(rule -> rule.id().equals(choice.id()));
    if (named.isEmpty()) {
      throw new Refusal(LintProblem.NO_MATCH.at(null, "the id", choice.id()));
    }
    RuleSpec rule = named.getLast();
    String target = " -rule " + TclText.word(Glob.literal(rule.id()).pattern());
    if (choice.isEnabled() != selection.isEnabled(rule.id())) {
      lines.removeAll(List.of("rule_select" + target, "rule_deselect" + target));
      lines.add((choice.isEnabled() ? "rule_select" : "rule_deselect") + target);
    }
    if (choice.level() != selection.level(rule)) {
      replace(lines, "rule_set_severity" + target + " -severity ", choice.level().word());
    }
    for (String name : rule.parameters().keySet()) {
      String value = choice.parameters().get(name);
      if (value != null && !value.equals(selection.parameter(rule, name).value())) {
        rule.checkParameter(name, value, null);
        replace(
            lines,
            "rule_set_parameter" + target + " -parameter " + name + " -value ",
            ConsoleFormat.printable(value));
      }
    }
  }

  private static void replace(List<String> lines, String command, String value) {
    lines.removeIf(line -> line.startsWith(command));
    lines.add(command + TclText.word(value));
  }

  private static void refuseErrors(Diagnostics messages) {
    for (Diagnostic message : messages.all()) {
      if (message.severity() == Severity.ERROR) {
        throw new Refusal(message);
      }
    }
  }
}
