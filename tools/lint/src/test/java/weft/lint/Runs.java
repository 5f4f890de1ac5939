package weft.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weft.flow.Request;
import weft.lint.report.Finding;
import weft.lint.report.Report;
import weft.lint.rule.Glob;
import weft.tcl.Console;

/** Writes files into a folder and checks them. */
public final class Runs {
  private final Path folder;
  private final Request.Builder design = Request.builder(Request.Mode.CHECK);
  private final List<Path> ruleFiles = new ArrayList<>();
  private final List<LintRequest.Switch> switches = new ArrayList<>();
  private boolean usesCatalogue = true;

  public Runs(Path folder) {
    this.folder = folder;
  }

  /** Writes a file and checks it as a source. */
  public Runs source(String name, String text) {
    design.file(write(name, text));
    return this;
  }

  /** Writes a file of rules and uses them. */
  public Runs rules(String name, String text) {
    ruleFiles.add(write(name, text));
    return this;
  }

  /** Writes a file that is found by its name, such as {@code weft-lint.tcl}. */
  public Runs file(String name, String text) {
    write(name, text);
    return this;
  }

  /** Turns the catalogue off, except for the rules and rulesets that match. */
  public Runs only(String... globs) {
    usesCatalogue = false;
    Arrays.stream(globs)
        .forEach(glob -> switches.add(new LintRequest.Switch(new Glob(glob), true)));
    return this;
  }

  public Report report() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return Lint.run(
        new LintRequest(design.build(), ruleFiles, null, usesCatalogue, switches),
        new Console(nowhere, nowhere));
  }

  /** The findings that are not waived, of a run that must have no errors. */
  public List<Finding> findings() {
    Report report = report();
    assertThat(report.errors()).isEmpty();
    return report.unwaived();
  }

  /** The same, each as {@code LINE RULE}. */
  public List<String> lines() {
    return findings().stream()
        .map(finding -> finding.span().line() + " " + finding.rule().id())
        .toList();
  }

  private Path write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
