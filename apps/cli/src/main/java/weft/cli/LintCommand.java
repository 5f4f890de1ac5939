package weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.base.AtomicFiles;
import weft.base.Diagnostic;
import weft.base.OutputFiles;
import weft.base.Spelling;
import weft.flow.Request;
import weft.lint.Lint;
import weft.lint.LintRequest;
import weft.lint.config.WaiverWriter;
import weft.lint.node.KindList;
import weft.lint.report.Format;
import weft.lint.report.Report;
import weft.lint.report.RuleList;
import weft.lint.rule.Glob;
import weft.lint.rule.Level;
import weft.lint.rule.LintProblem;
import weft.lint.rule.RuleSpec;

/** {@code weft lint}. Exit code 1 always means findings, so bad input gives 2. */
final class LintCommand implements Command {
  private static final int FINDINGS = 1;
  private static final int COULD_NOT_CHECK = 2;

  private enum Task {
    CHECK,
    LIST_RULES,
    LIST_TEMPLATES,
    EXPLAIN
  }

  private final Terminal terminal;
  private final DesignArguments design;
  private final List<Path> ruleFiles = new ArrayList<>();
  private final List<LintRequest.Switch> switches = new ArrayList<>();
  private Task task = Task.CHECK;
  private String explained = "";
  private String format = "text";
  private String failOn = "error";
  private boolean usesCatalogue = true;
  private @Nullable Path config;
  private @Nullable Path output;
  private @Nullable Path waiverFile;

  LintCommand(Terminal terminal) {
    this.terminal = terminal;
    this.design = new DesignArguments(Request.Mode.CHECK, terminal);
  }

  @Override
  public String name() {
    return "lint";
  }

  @Override
  public String summary() {
    return "Check sources against the built-in rules and your own.";
  }

  @Override
  public void declare(Syntax syntax) {
    design.declare(syntax);
    declareSelection(syntax);
    syntax.option(
        "--format",
        "F",
        "text (default), json or sarif.",
        word -> format = oneOf("--format", word, "text", "json", "sarif"));
    syntax.option(
        "-o", "FILE", "Write the report to a file.", file -> output = DesignArguments.path(file));
    syntax.option(
        "--fail-on",
        "S",
        "Exit with 1 from this severity: note, warning, error (default), fatal or never.",
        word -> failOn = oneOf("--fail-on", word, "note", "warning", "error", "fatal", "never"));
    syntax.option(
        "--write-waivers",
        "FILE",
        "Also write a configuration that waives today's findings.",
        file -> waiverFile = DesignArguments.path(file));
    syntax.flag(
        "--list-templates",
        "List the kinds and attributes that .rl and .sl rules can name.",
        () -> task = Task.LIST_TEMPLATES);
    syntax.flag("--list-rules", "List the rules and their settings.", () -> task = Task.LIST_RULES);
    syntax.option("--explain", "ID", "Describe a rule, with examples.", this::chooseExplained);
  }

  private void declareSelection(Syntax syntax) {
    syntax.option(
        "--rules",
        "FILE",
        "Your own rules: .rl (VHDL), .sl (Verilog) or .tcl (netlist).",
        file -> ruleFiles.add(DesignArguments.path(file)));
    syntax.option(
        "--config",
        "FILE",
        "Configuration (default: the nearest weft-lint.tcl above the first source).",
        file -> config = DesignArguments.path(file));
    syntax.flag("--no-builtin", "Start with every built-in rule off.", () -> usesCatalogue = false);
    syntax.option(
        "--enable",
        "GLOB",
        "Turn on the matching rules and rulesets.",
        glob -> addSwitch(glob, true));
    syntax.option("--disable", "GLOB", "Turn them off.", glob -> addSwitch(glob, false));
  }

  private void addSwitch(String glob, boolean enables) {
    switches.add(new LintRequest.Switch(new Glob(glob), enables));
  }

  private void chooseExplained(String id) {
    task = Task.EXPLAIN;
    explained = id;
  }

  private static String oneOf(String flag, String word, String... choices) {
    String folded = word.toLowerCase(Locale.ROOT);
    if (!List.of(choices).contains(folded)) {
      throw new UsageException(
          flag + " takes " + String.join(", ", choices) + ", not '" + word + "'");
    }
    return folded;
  }

  @Override
  public int run() {
    return switch (task) {
      case CHECK -> check();
      case LIST_RULES -> listRules();
      case LIST_TEMPLATES ->
          write(output, List.of(), KindList::write) ? ExitCode.SUCCESS : COULD_NOT_CHECK;
      case EXPLAIN -> explain();
    };
  }

  private int check() {
    design.requireInput();
    Report report = Lint.run(request(), scriptConsole());
    show(report.messages());
    Format form = Format.valueOf(format.toUpperCase(Locale.ROOT));
    boolean isWritten = write(output, report.filesRead(), out -> form.write(report, out));
    if (!isWritten || !report.errors().isEmpty() || !writeWaivers(report)) {
      return COULD_NOT_CHECK;
    }
    Level threshold = Level.named(failOn);
    return threshold != null && report.reaches(threshold) ? FINDINGS : ExitCode.SUCCESS;
  }

  private boolean writeWaivers(Report report) {
    Path file = waiverFile;
    if (file == null) {
      return true;
    }
    List<Path> inputs = new ArrayList<>(report.filesRead());
    inputs.removeIf(WaiverWriter::isGenerated);
    return write(file, inputs, out -> WaiverWriter.write(report, file, out));
  }

  private int listRules() {
    if (format.equals("sarif")) {
      throw new UsageException("--list-rules takes --format text or json");
    }
    Report rules = Lint.select(request(), scriptConsole());
    return describe(
        rules,
        format.equals("json")
            ? out -> RuleList.writeJson(rules.selection(), out)
            : out -> RuleList.writeText(rules.selection(), out));
  }

  private int explain() {
    Report rules = Lint.select(request(), scriptConsole());
    List<RuleSpec> named = rules.selection().matching(rule -> rule.id().equals(explained));
    if (named.isEmpty() && rules.errors().isEmpty()) {
      String help = Spelling.suggestion(explained, rules.selection().ids());
      throw new UsageException(
          "there is no rule '" + explained + "'",
          Objects.requireNonNullElse(help, "see 'weft lint --list-rules'"));
    }
    return describe(rules, out -> RuleList.explain(named.getFirst(), rules.selection(), out));
  }

  private int describe(Report rules, AtomicFiles.Content content) {
    show(rules.messages());
    return rules.errors().isEmpty() && write(output, rules.filesRead(), content)
        ? ExitCode.SUCCESS
        : COULD_NOT_CHECK;
  }

  private LintRequest request() {
    return new LintRequest(design.build(), ruleFiles, config, usesCatalogue, switches);
  }

  /** Scripts print to standard error, as standard output holds the report alone. */
  private weft.tcl.Console scriptConsole() {
    PrintWriter err = terminal.scriptConsole().err();
    return new weft.tcl.Console(err, err);
  }

  private void show(List<Diagnostic> messages) {
    messages.forEach(design::show);
  }

  /** Writes to a file or, with none, to standard output; false after saying why it could not. */
  private boolean write(@Nullable Path file, List<Path> inputs, AtomicFiles.Content content) {
    if (file != null && OutputFiles.replacesAny(file, inputs)) {
      show(List.of(LintProblem.REPLACES_INPUT.at(null, file)));
      return false;
    }
    try {
      if (file == null) {
        Writer out = new BufferedWriter(new OutputStreamWriter(terminal.out(), UTF_8));
        content.writeTo(out);
        out.flush();
      } else if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device is written to, and not replaced.
        try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
          content.writeTo(out);
        }
      } else {
        AtomicFiles.write(file, content);
      }
      return true;
    } catch (IOException e) {
      show(
          List.of(OutputFiles.unwritable(null, Objects.requireNonNullElse(file, Path.of("-")), e)));
      return false;
    }
  }
}
