package weft.tests.timing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.Severity;
import weft.flow.Destination;
import weft.flow.Flow;
import weft.flow.Request;
import weft.flow.Result;
import weft.flow.RunListener;
import weft.flow.options.Option;
import weft.flow.proof.Proof;
import weft.flow.report.ClockResult;
import weft.flow.report.Mapping;
import weft.tcl.Console;
import weft.tests.harness.Tools;

/**
 * One synthesis of a module {@code top} under a constraint file.
 *
 * @param printed what the constraint file wrote to the console
 */
record TimedRun(Path folder, Result result, String printed) {
  /** More than a register, a LUT or two and their wires take, in nanoseconds. */
  private static final double LITTLE = 6;

  /** An option of the run. */
  record Setting(Option option, String value) {}

  private record Quiet(Console console) implements RunListener {
    @Override
    public void message(Diagnostic message) {}
  }

  /** A run that may fail. */
  static TimedRun attempt(
      Path folder, Request.Mode mode, String verilog, String constraints, Setting... settings) {
    Request.Builder request =
        Request.builder(mode)
            .file(Tools.write(folder.resolve("design.v"), verilog))
            .file(Tools.write(folder.resolve("design.sdc"), constraints))
            .option(Option.TOP_MODULE, "top")
            .option(Option.MAX_PARALLEL_JOBS, "1")
            .option(Option.PROVE, "1")
            .destination(Destination.of(folder.resolve("out")));
    for (Setting setting : settings) {
      request.option(setting.option(), setting.value());
    }
    StringWriter printed = new StringWriter();
    PrintWriter console = new PrintWriter(printed, true);
    Result result = Flow.run(request.build(), new Quiet(new Console(console, console)));
    if (result.fault() != null) {
      throw new AssertionError(result.fault());
    }
    if (result.proof() != null) {
      assertThat(result.proof().verdict())
          .as("%s", result.messages())
          .isEqualTo(Proof.Verdict.PROVED);
    }
    return new TimedRun(folder.resolve("out"), result, printed.toString());
  }

  static TimedRun of(Path folder, String verilog, String constraints, Setting... settings) {
    return attempt(folder, Request.Mode.SYNTHESIZE, verilog, constraints, settings).succeeded();
  }

  /** Reads the constraints without mapping. */
  static TimedRun check(Path folder, String verilog, String constraints) {
    return attempt(folder, Request.Mode.CHECK_CONSTRAINTS, verilog, constraints).succeeded();
  }

  private TimedRun succeeded() {
    assertThat(result.succeeded()).as("%s", result.messages()).isTrue();
    return this;
  }

  Mapping mapping() {
    return requireNonNull(result.mapping());
  }

  List<String> clockNames() {
    return mapping().clocks().stream().map(ClockResult::name).toList();
  }

  ClockResult clock(String name) {
    assertThat(clockNames()).contains(name);
    return mapping().clocks().get(clockNames().indexOf(name));
  }

  @Nullable Double slack(String clock) {
    return clock(clock).slackNs();
  }

  TimedRun hasSlackJustUnder(String clock, double available) {
    assertThat(slack(clock))
        .as("%s", mapping().timingReport())
        .isStrictlyBetween(available - LITTLE, available);
    return this;
  }

  TimedRun hasNoWarnings() {
    assertThat(result.messages())
        .filteredOn(message -> message.severity() != Severity.NOTE)
        .isEmpty();
    return this;
  }

  List<Diagnostic> messages(String id) {
    return result.messages().stream().filter(message -> message.id().equals(id)).toList();
  }

  /** The one message of an id, which must be at a line of the constraint file. */
  Diagnostic message(String id, int line) {
    assertThat(messages(id)).as("%s", result.messages()).hasSize(1);
    Diagnostic message = messages(id).getFirst();
    assertThat(String.valueOf(message.span())).contains("design.sdc:" + line + ":");
    return message;
  }

  int cells(String type) {
    return mapping().usage().cells().getOrDefault(type, 0);
  }

  /** A file that the run wrote. */
  String file(String name) {
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The commands of the forwarded constraints. */
  List<String> forwarded() {
    return file("top_sdc.sdc").lines().filter(line -> !line.startsWith("#")).toList();
  }
}
