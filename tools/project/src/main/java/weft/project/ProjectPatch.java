package weft.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import weft.project.ProjectReading.Step;
import weft.project.ProjectState.Entry;
import weft.project.ProjectState.Setup;
import weft.tcl.ScriptEdits;
import weft.tcl.ScriptText.Statement;
import weft.tcl.TclError;
import weft.tcl.TclText;

/**
 * Changes as little of a project file as it takes to give another state.
 *
 * <p>A project is a program, so no rule on its text is always right. Each round of edits is
 * therefore evaluated. What the edits could not reach, such as a file added in a loop, is corrected
 * by commands at the end.
 */
final class ProjectPatch {
  private final Path file;
  private final ProjectState wanted;
  private ProjectReading reading;

  private ProjectPatch(Path file, ProjectReading reading, ProjectState wanted) {
    this.file = file;
    this.reading = reading;
    this.wanted = wanted;
  }

  /**
   * The text that gives a state.
   *
   * @param renamed the new names of implementations, by those in the text
   * @throws TclError if no such text was found
   */
  static String of(Path file, String text, ProjectState wanted, Map<String, String> renamed) {
    ProjectPatch patch = new ProjectPatch(file, ProjectReading.of(file, text), wanted);
    patch.attempt((now, edits) -> ImplementationEdits.renameAndRemove(now, renamed, edits));
    patch.attempt((now, edits) -> ImplementationEdits.add(now, wanted, edits));
    patch.attempt((now, edits) -> new FileListEdits(now, edits).make(wanted.files()));
    patch.attempt((now, edits) -> new SettingEdits(now, edits).make(wanted));
    patch.attempt((now, edits) -> ImplementationEdits.activate(now, wanted.active(), edits));
    patch.attempt((now, edits) -> append(now, patch.structureCorrections(), edits));
    patch.attempt((now, edits) -> append(now, patch.settingCorrections(), edits));
    if (!patch.reading.state().equals(wanted)) {
      throw new TclError(ProjectProblem.CANNOT_PATCH.at(null, file));
    }
    return patch.reading.text();
  }

  /** Adds commands after all that describe the project. */
  static void append(ProjectReading reading, List<String> commands, ScriptEdits edits) {
    Statement action = reading.firstAction();
    if (action != null) {
      edits.insertBefore(action, commands);
    } else {
      edits.insertLines(reading.text().length(), commands);
    }
  }

  /** The calls that can be edited. */
  static List<Step> plainSteps(ProjectReading reading) {
    return reading.steps().stream().filter(step -> step.plain() != null).toList();
  }

  private void attempt(BiConsumer<ProjectReading, ScriptEdits> round) {
    ScriptEdits edits = new ScriptEdits(reading.text());
    round.accept(reading, edits);
    String text = edits.apply();
    if (!text.equals(reading.text())) {
      try {
        reading = ProjectReading.of(file, text);
      } catch (TclError _) {
        // Another command needs what was changed, so this round is left to the corrections.
      }
    }
  }

  private List<String> structureCorrections() {
    ProjectState state = reading.state();
    List<String> commands = new ArrayList<>();
    List<Entry> files = new ArrayList<>(state.files());
    for (Entry entry : state.files()) {
      if (!wanted.files().contains(entry)) {
        commands.add(command("project_file", "-remove", entry.path()));
        files.removeIf(other -> other.path().equals(entry.path()));
      }
    }
    for (Entry entry : wanted.files()) {
      if (!files.contains(entry)) {
        commands.add(entry.command());
        files.add(entry);
      }
    }
    if (!files.equals(wanted.files())) {
      List<String> paths = wanted.files().stream().map(Entry::path).toList();
      commands.add("project -fileorder " + TclText.list(paths));
    }
    for (String name : wanted.names()) {
      if (!state.names().contains(name)) {
        commands.add(command("impl", "-add", name));
      }
    }
    for (String name : state.names()) {
      if (!wanted.names().contains(name)) {
        commands.add(command("impl", "-remove", name));
      }
    }
    return commands;
  }

  private List<String> settingCorrections() {
    List<String> commands = new ArrayList<>();
    String active = reading.state().active();
    for (Setup setup : reading.state().implementations()) {
      if (wanted.names().contains(setup.name())) {
        var changes =
            Setting.commands(setup.settings(), wanted.implementation(setup.name()).settings());
        if (!changes.isEmpty() && !active.equals(setup.name())) {
          active = setup.name();
          commands.add(command("impl", "-active", active));
        }
        commands.addAll(changes);
      }
    }
    if (!active.equals(wanted.active())) {
      commands.add(command("impl", "-active", wanted.active()));
    }
    return commands;
  }

  static String command(String... words) {
    return TclText.list(List.of(words));
  }
}
