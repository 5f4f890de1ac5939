package weft.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.flow.options.Option;
import weft.project.ProjectReading.Step;
import weft.project.ProjectState.Setup;
import weft.tcl.ScriptEdits;
import weft.tcl.ScriptText.Statement;
import weft.tcl.ScriptText.Word;
import weft.tcl.TclText;

/** Edits the commands of a project file that set options, macros, parameters and the like. */
final class SettingEdits {
  private final ProjectReading reading;
  private final ScriptEdits edits;

  SettingEdits(ProjectReading reading, ScriptEdits edits) {
    this.reading = reading;
    this.edits = edits;
  }

  void make(ProjectState wanted) {
    for (Setup setup : reading.state().implementations()) {
      if (wanted.names().contains(setup.name())) {
        make(setup, wanted.implementation(setup.name()).settings());
      }
    }
  }

  private void make(Setup setup, Map<Setting, String> wanted) {
    List<Step> steps = stepsOf(setup.name());
    Set<Setting> differing = Setting.differing(setup.settings(), wanted);
    Map<Setting, String> reached = new HashMap<>(setup.settings());
    Set<Setting> setLater = new LinkedHashSet<>();
    for (Step step : steps.reversed()) {
      // An earlier command counts only where the later one adds to it or is removed.
      Set<Setting> toEdit = new LinkedHashSet<>(step.changed());
      toEdit.retainAll(differing);
      toEdit.removeIf(
          each -> setLater.contains(each) && wanted.containsKey(each) && !each.isList());
      if (!toEdit.isEmpty()) {
        Map<Setting, String> values = new HashMap<>(wanted);
        values.keySet().removeAll(setLater);
        edit(step, toEdit, values);
        toEdit.forEach(setting -> reached.compute(setting, (_, _) -> wanted.get(setting)));
      }
      setLater.addAll(step.changed());
    }
    List<String> added = Setting.commands(reached, wanted);
    Statement last = lastOf(steps);
    if (last != null) {
      edits.insertAfter(last, added);
    }
  }

  /** The commands that can be edited without touching another implementation. */
  private List<Step> stepsOf(String name) {
    boolean isAlone = reading.state().implementations().size() == 1;
    return ProjectPatch.plainSteps(reading).stream()
        .filter(step -> isAlone || (!step.isShared() && step.implementation().equals(name)))
        .toList();
  }

  private static @Nullable Statement lastOf(List<Step> steps) {
    for (Step step : steps.reversed()) {
      if (!step.changed().isEmpty() || step.is("impl", "-add")) {
        return step.plain();
      }
    }
    return null;
  }

  private void edit(Step step, Set<Setting> settings, Map<Setting, String> values) {
    Statement statement = Objects.requireNonNull(step.plain());
    boolean keepsAny = step.changed().stream().anyMatch(values::containsKey);
    if (keepsAny && settings.stream().allMatch(setting -> valueIndex(statement, setting) > 0)) {
      settings.forEach(setting -> editValue(statement, setting, values));
      return;
    }
    List<String> commands = new ArrayList<>();
    for (Setting setting : step.changed()) {
      if (values.containsKey(setting)) {
        commands.add(setting.command(values.get(setting)));
      }
    }
    edits.replace(statement, commands);
  }

  private void editValue(Statement statement, Setting setting, Map<Setting, String> values) {
    int index = valueIndex(statement, setting);
    Word word = statement.words().get(index);
    String value = values.get(setting);
    if (value == null) {
      edits.remove(statement, statement.words().get(index - 1));
      edits.remove(statement, word);
    } else if (word.written().startsWith("\"") && value.matches("[^\"$\\[\\\\\\p{Cntrl}]*")) {
      edits.replace(word, "\"" + value + "\"");
    } else {
      edits.replace(word, TclText.word(value));
    }
  }

  /** Where a command has an option's value as one word after its name; else -1. */
  private static int valueIndex(Statement statement, Setting setting) {
    List<Word> words = statement.words();
    for (int at = words.size() - 1; at > 1 && setting.kind() == Setting.Kind.OPTION; at--) {
      String name = words.get(at - 1).text();
      boolean isWhole = at + 1 == words.size() || words.get(at + 1).text().startsWith("-");
      boolean isNamed = Option.named(name).map(Setting::of).filter(setting::equals).isPresent();
      if (name.startsWith("-") && isNamed && isWhole) {
        return at;
      }
    }
    return -1;
  }
}
