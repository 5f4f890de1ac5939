package weft.project;

import static weft.project.ProjectPatch.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.project.ProjectReading.Step;
import weft.tcl.ScriptEdits;
import weft.tcl.ScriptText.Statement;
import weft.tcl.ScriptText.Word;
import weft.tcl.TclText;

/** Edits the {@code impl} commands of a project file. */
final class ImplementationEdits {
  private static final List<String> SETTING_COMMANDS =
      List.of("impl", "set_option", "unset_option", "hdl_param", "hdl_define", "constraint_file");

  private ImplementationEdits() {}

  /** Renames implementations, and removes those that have no new name. */
  static void renameAndRemove(
      ProjectReading reading, Map<String, String> renamed, ScriptEdits edits) {
    for (Step step : reading.steps()) {
      Statement statement = step.plain();
      if (statement == null) {
        continue;
      }
      if (!renamed.containsKey(step.implementation()) && !step.isShared() && isOwn(step)) {
        edits.removeHeading(statement);
        edits.replace(statement, List.of());
      } else if (statement.name().equals("impl")) {
        renameIn(statement, renamed, edits);
      }
    }
  }

  private static boolean isOwn(Step step) {
    return !step.acts()
        && (SETTING_COMMANDS.contains(step.words().getFirst()) || !step.changed().isEmpty());
  }

  private static void renameIn(Statement statement, Map<String, String> names, ScriptEdits edits) {
    String previous = "";
    for (Word word : statement.arguments()) {
      String name = names.getOrDefault(word.text(), word.text());
      if (!name.equals(word.text()) && !previous.equals("-type")) {
        edits.replace(word, TclText.word(name));
      }
      previous = word.text();
    }
  }

  /** Declares the implementations that the file lacks; their settings follow later. */
  static void add(ProjectReading reading, ProjectState wanted, ScriptEdits edits) {
    if (reading.state().names().equals(wanted.names())) {
      return;
    }
    // The implementation that a project starts with is replaced by the first that is added.
    boolean declaresAny = reading.steps().stream().anyMatch(step -> !step.isShared());
    List<String> lines = new ArrayList<>();
    for (String name : wanted.names()) {
      if (!declaresAny || !reading.state().names().contains(name)) {
        lines.add(command("impl", "-add", name, "-type", "fpga"));
      }
    }
    Statement choice = lastChoice(reading);
    if (choice != null) {
      edits.insertBefore(choice, lines);
    } else {
      ProjectPatch.append(reading, lines, edits);
    }
  }

  static void activate(ProjectReading reading, String name, ScriptEdits edits) {
    if (reading.state().active().equals(name)) {
      return;
    }
    List<String> line = List.of(command("impl", "-active", name));
    Statement choice = lastChoice(reading);
    if (choice != null) {
      edits.replace(choice, line);
    } else {
      ProjectPatch.append(reading, line, edits);
    }
  }

  /** The {@code impl -active} that ends the description of the project, if one does. */
  private static @Nullable Statement lastChoice(ProjectReading reading) {
    for (Step step : reading.steps().reversed()) {
      if (step.is("impl", "-active") && step.words().size() > 2) {
        return step.plain();
      }
      if (!step.changed().isEmpty() || step.is("impl", "-add")) {
        return null;
      }
    }
    return null;
  }
}
