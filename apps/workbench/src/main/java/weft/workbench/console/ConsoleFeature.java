package weft.workbench.console;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.project.Completion;
import weft.tcl.Interpreter;
import weft.tcl.ScriptExit;
import weft.tcl.TclError;
import weft.workbench.server.Feature;
import weft.workbench.server.Routes;

/** Evaluates the commands that the page sends, and tells what they print as they run. */
public final class ConsoleFeature implements Feature {
  private record Request(String command, List<String> selection) {}

  /** The result of a command, or the text of its error. */
  private record Answer(boolean ok, String result, List<String> selection) {}

  private record Progress(List<Transcript.Entry> entries, TclConsole.@Nullable Job job) {}

  /** Words that could replace the end of a line, from an offset on. */
  private record Completions(int from, List<String> words) {}

  private final TclConsole console;
  private final List<Feature> others;

  /** The other features may add commands of their own. */
  public ConsoleFeature(TclConsole console, List<Feature> others) {
    this.console = console;
    this.others = others;
  }

  @Override
  public String name() {
    return "console";
  }

  @Override
  public void register(Routes routes) {
    routes.get("console", query -> progress(query.integer("after", 0)));
    routes.post("console", query -> evaluate(query.body(Request.class)));
    routes.get("console/completions", query -> completions(query.text("line")));
    routes.post(
        "console/cancel",
        _ -> {
          console.cancel();
          return progress(Integer.MAX_VALUE);
        });
  }

  @Override
  public void close() {
    console.close();
  }

  /** The job is read first, so that no entry comes after an answer that shows none running. */
  private Progress progress(int after) {
    TclConsole.Job job = console.job();
    return new Progress(console.transcript().after(after), job);
  }

  private Answer evaluate(Request request) {
    try {
      return console.perform(request.command(), tcl -> evaluate(request, tcl));
    } catch (TclError error) {
      console.out().add(error.diagnostic());
      return new Answer(false, error.diagnostic().text(), request.selection());
    }
  }

  private Answer evaluate(Request request, Interpreter tcl) {
    console.out().add("command", request.command());
    SelectionCommands selection = new SelectionCommands(request.selection());
    tcl.keepingProcedures(
        () -> {
          selection.defineIn(tcl);
          others.forEach(feature -> feature.defineCommands(tcl));
        });
    String result;
    try {
      result = tcl.eval(request.command());
    } catch (ScriptExit exit) {
      result = "The script ended with code " + exit.code() + ". Ctrl-C in its terminal stops Weft.";
    } finally {
      tcl.console().out().flush();
    }
    if (!result.isEmpty()) {
      console.out().add("output", result);
    }
    return new Answer(true, result, selection.selected());
  }

  private Completions completions(String line) {
    int from = Completion.lastWordStart(line);
    try {
      return new Completions(from, console.perform("", tcl -> new Completion(tcl).of(line)));
    } catch (TclError _) {
      return new Completions(from, List.of());
    }
  }
}
