package weft.project;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.flow.options.Option;
import weft.tcl.Call;
import weft.tcl.Console;
import weft.tcl.Interpreter;
import weft.tcl.ScriptText;
import weft.tcl.ScriptText.Statement;

/**
 * The text of a project file, with the state that it gives and the command behind each part of it.
 *
 * @param steps the calls of Weft's commands, in the order in which they ran
 * @param origins for each file, the outermost command that added it; null where that is not known
 */
record ProjectReading(
    String text, ProjectState state, List<Step> steps, List<@Nullable Origin> origins) {
  /**
   * Where a call stands.
   *
   * @param statement the outermost command around it
   * @param isPlain whether that is the call itself, and not a loop, procedure or the like
   */
  record Origin(Statement statement, boolean isPlain) {}

  /**
   * One call.
   *
   * @param words its name and arguments
   * @param implementation the final name of the one that was active after it
   * @param isShared whether it ran before the first {@code impl -add}, and so holds for all
   * @param changed what it set or reset
   */
  record Step(
      @Nullable Origin origin,
      List<String> words,
      String implementation,
      boolean isShared,
      Set<Setting> changed) {
    /** The call's own command, if it can be edited. */
    @Nullable Statement plain() {
      return origin != null && origin.isPlain() ? origin.statement() : null;
    }

    boolean is(String command, String form) {
      return words.getFirst().equals(command) && words.contains(form);
    }

    /** Whether it uses the project rather than describing it. */
    boolean acts() {
      return List.of("synthesize", "compile", "exit", "quit").contains(words.getFirst())
          || is("project", "-run")
          || is("project", "-save")
          || is("project", "-close")
          || is("impl", "-run");
    }
  }

  /**
   * Evaluates a text in an interpreter of its own, as if the file held it.
   *
   * @throws weft.tcl.TclError if that fails
   */
  static ProjectReading of(Path file, String text) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Console console = new Console(nowhere, nowhere);
    return Interpreter.run(console, tcl -> new Recorder(file, text).read(tcl));
  }

  /** The first command that uses the project, before which any change must stand; or null. */
  @Nullable Statement firstAction() {
    for (Step step : steps) {
      if (step.acts() && step.origin() != null) {
        return step.origin().statement();
      }
    }
    return null;
  }

  /** Follows an evaluation. What a call did is seen just before the next one. */
  private static final class Recorder {
    private record Raw(
        @Nullable Origin origin,
        List<String> words,
        Implementation implementation,
        boolean isShared,
        Set<Setting> changed) {}

    private final Path file;
    private final String text;
    private final TreeMap<Integer, Statement> statements = new TreeMap<>();
    private final List<Raw> calls = new ArrayList<>();
    private @Nullable Implementation before;
    private Map<Setting, String> marksBefore = Map.of();
    private @Nullable Origin runningOrigin;
    private List<String> running = List.of();

    Recorder(Path file, String text) {
      this.file = file;
      this.text = text;
      ScriptText.statements(text)
          .forEach(statement -> statements.put(statement.start(), statement));
    }

    ProjectReading read(Interpreter tcl) {
      QuietHost host = new QuietHost(tcl.console());
      Session session = Session.open(tcl, host, Overrides.NONE, file);
      tcl.onCall(call -> observe(call, session.workspace()));
      Project project = host.open(session, file, text);
      finishCall(project);
      List<Step> steps = new ArrayList<>();
      for (Raw call : calls) {
        String name = call.implementation().name;
        steps.add(new Step(call.origin(), call.words(), name, call.isShared(), call.changed()));
      }
      List<@Nullable Origin> origins = new ArrayList<>();
      project.files().all().forEach(entry -> origins.add(originOf(entry.path().span())));
      return new ProjectReading(text, ProjectState.of(project), steps, origins);
    }

    private void observe(Call call, Workspace workspace) {
      if (!workspace.projects().isEmpty()) {
        finishCall(workspace.active());
      }
      runningOrigin = originOf(call.span());
      running = call.interpreter().split(call.text());
    }

    private void finishCall(Project project) {
      Implementation active = project.active();
      Map<Setting, String> marks = marks(project, active);
      Set<Setting> changed = new LinkedHashSet<>();
      if (active == before) {
        changed = Setting.differing(marksBefore, marks);
      }
      if (!running.isEmpty()) {
        calls.add(new Raw(runningOrigin, running, active, !active.added, changed));
      }
      before = active;
      marksBefore = marks;
    }

    /** The values with their places, so that setting the same value again shows as a change. */
    private static Map<Setting, String> marks(Project project, Implementation implementation) {
      Map<Setting, String> marks =
          new LinkedHashMap<>(ProjectState.Setup.of(project, implementation).settings());
      for (Option option : Option.values()) {
        Span place = implementation.options.place(option);
        marks.computeIfPresent(Setting.of(option), (_, value) -> value + " at " + place);
      }
      return marks;
    }

    private @Nullable Origin originOf(@Nullable Span span) {
      if (span == null || !span.file().name().equals(file.toString())) {
        return null;
      }
      Map.Entry<Integer, Statement> around = statements.floorEntry(span.start());
      return around == null ? null : new Origin(around.getValue(), around.getKey() == span.start());
    }
  }
}
