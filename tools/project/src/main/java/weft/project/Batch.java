package weft.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.flow.FileKind;
import weft.flow.Request;
import weft.tcl.Interpreter;
import weft.tcl.ScriptExit;
import weft.tcl.TclError;
import weft.tcl.TclText;

/**
 * The evaluation of one project file or script, and the run that follows it.
 *
 * @param script absolute, as the current folder changes
 * @param arguments the script's {@code $argv}
 * @param laterScripts absolute; evaluated after the first and before the run
 * @param implementation the one to activate and run, if not the project's own choice
 * @param runAll whether every implementation is run
 */
public record Batch(
    Path script,
    List<String> arguments,
    List<Path> laterScripts,
    @Nullable String implementation,
    boolean runAll,
    Overrides overrides) {

  /**
   * How a batch ended.
   *
   * @param exitCode 0, 1 after an error, or what the script gave to {@code exit}
   * @param history each call of one of Weft's commands, as a line of Tcl
   * @param inputs the scripts and the files that projects list, which no output may replace
   */
  public record Outcome(int exitCode, List<String> history, List<Path> inputs) {}

  private static final int FAILED = 1;

  public Batch {
    script = Locator.tidy(script);
  }

  /** Whether a file is taken for a project, which is synthesized without being asked. */
  public static boolean isProject(Path file) {
    return Project.isProjectFile(file.toString());
  }

  public Outcome run(Host host) {
    if (SourceFile.read(script, null, new Diagnostics(host::show)) == null) {
      return new Outcome(FAILED, List.of(), List.of(script));
    }
    try {
      return Interpreter.run(host.console(), tcl -> run(tcl, host));
    } catch (TclError noTcl) {
      host.show(noTcl.diagnostic());
      return new Outcome(FAILED, List.of(), List.of(script));
    }
  }

  private Outcome run(Interpreter tcl, Host host) {
    Path implicitFile = script.resolveSibling(FileKind.stem(script) + Project.ENDING);
    Session session = Session.open(tcl, host, overrides, implicitFile);
    List<String> history = new ArrayList<>();
    tcl.onCall(call -> history.add(call.text()));
    int exitCode;
    try {
      exitCode = evaluateAndRun(session) ? 0 : FAILED;
    } catch (TclError error) {
      host.show(error.diagnostic());
      exitCode = FAILED;
    } catch (ScriptExit exit) {
      exitCode = exit.code();
    }
    return new Outcome(exitCode, history, session.workspace().inputs());
  }

  private boolean evaluateAndRun(Session session) {
    Interpreter tcl = session.tcl();
    Workspace workspace = session.workspace();
    tcl.setVariable("argv0", script.toString());
    tcl.setVariable("argv", TclText.list(arguments));
    tcl.setVariable("argc", Integer.toString(arguments.size()));
    tcl.changeFolder(script.resolveSibling(""));
    if (isProject(script)) {
      workspace.load(script);
    } else {
      tcl.source(script);
    }
    if (implementation != null) {
      workspace.active().activate(workspace.requireImplementation(implementation));
    }
    laterScripts.forEach(tcl::source);
    return session.runner().run(stillToRun(session), Request.Mode.SYNTHESIZE).isEmpty();
  }

  private List<Implementation> stillToRun(Session session) {
    Workspace workspace = session.workspace();
    List<Implementation> wanted = List.of();
    if (runAll) {
      wanted = workspace.active().implementations();
    } else if (implementation != null) {
      wanted = List.of(workspace.requireImplementation(implementation));
    } else if (isProject(script) && !session.runner().hasRun() && !workspace.projects().isEmpty()) {
      wanted = List.of(workspace.implementation());
    }
    return wanted.stream().filter(candidate -> !candidate.ran).toList();
  }
}
