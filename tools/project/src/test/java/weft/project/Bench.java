package weft.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import weft.base.Diagnostic;
import weft.base.Severity;
import weft.flow.Request;
import weft.flow.Result;
import weft.tcl.Console;

/** A folder of files, and a host that keeps the requests for runs instead of carrying them out. */
final class Bench implements Host {
  final Path root;
  final List<Request> requests = new ArrayList<>();
  final List<Diagnostic> messages = new ArrayList<>();
  private final StringWriter printed = new StringWriter();

  Bench(Path folder) throws IOException {
    root = folder.toRealPath();
  }

  Path write(String name, String text) {
    try {
      Path file = root.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void touch(String... names) {
    for (String name : names) {
      write(name, "");
    }
  }

  /** Writes a script and evaluates it. */
  int run(String name, String script) {
    return run(write(name, script));
  }

  int run(Path script) {
    return new Batch(script, List.of(), List.of(), null, false, Overrides.NONE)
        .run(this)
        .exitCode();
  }

  /** The one run that a script leads to. */
  Request request(String name, String script) {
    requests.clear();
    assertThat(run(name, script)).as("%s", messages).isZero();
    assertThat(requests).hasSize(1);
    return requests.getFirst();
  }

  /** What the last command of a script returns. */
  String result(String script) {
    printed.getBuffer().setLength(0);
    assertThat(run("query.tcl", "puts -nonewline [eval {" + script + "}]"))
        .as("%s", messages)
        .isZero();
    return printed();
  }

  Diagnostic error(String script) {
    assertThat(run("wrong.tcl", script)).isEqualTo(1);
    return messages.getLast();
  }

  String printed() {
    return printed.toString();
  }

  List<String> ids() {
    return messages.stream().map(Diagnostic::id).toList();
  }

  List<String> sources(Request request) {
    return relative(request.sources().stream().map(source -> source.path()).toList());
  }

  List<String> relative(List<Path> paths) {
    return paths.stream().map(path -> root.relativize(path).toString()).toList();
  }

  String resultsFolder(Request request) {
    return root.relativize(request.destination().folder()).toString();
  }

  @Override
  public Console console() {
    return new Console(new PrintWriter(printed, true), new PrintWriter(printed, true));
  }

  @Override
  public void show(Diagnostic message) {
    messages.add(message);
  }

  @Override
  public Result run(Request request) {
    requests.add(request);
    boolean fails =
        request.earlierMessages().stream().anyMatch(m -> m.severity() == Severity.ERROR);
    Result.Status status = fails ? Result.Status.ERROR : Result.Status.SUCCESS;
    return new Result(status, null, request.earlierMessages(), null, null, List.of(), null, null);
  }
}
