package weft.project;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import weft.flow.options.Option;
import weft.tcl.TclText;

/** One thing that an implementation can have a value for. */
public record Setting(Kind kind, String name) {
  /** What the name is that of. */
  public enum Kind {
    OPTION,
    MACRO,
    PARAMETER,
    /** A constraint file that is left out, by its path from the project's directory. */
    DISABLED,
    LOG_FILE
  }

  static Setting option(String key) {
    return new Setting(Kind.OPTION, key);
  }

  static Setting of(Option option) {
    return option(option.key());
  }

  /** The settings that two implementations have different values for. */
  static Set<Setting> differing(Map<Setting, String> first, Map<Setting, String> second) {
    Set<Setting> all = new LinkedHashSet<>(first.keySet());
    all.addAll(second.keySet());
    all.removeIf(setting -> Objects.equals(first.get(setting), second.get(setting)));
    return all;
  }

  /** The commands that take the active implementation from some settings to others. */
  static List<String> commands(Map<Setting, String> from, Map<Setting, String> to) {
    Set<Setting> changed = differing(from, to);
    Set<String> resets = new LinkedHashSet<>();
    for (Setting setting : List.copyOf(changed)) {
      if (from.containsKey(setting) && (setting.isList() || !to.containsKey(setting))) {
        resets.add(setting.reset());
        to.keySet().stream().filter(setting::isResetWith).forEach(changed::add);
      }
    }
    List<String> commands = new ArrayList<>(resets);
    to.forEach(
        (setting, value) -> {
          if (changed.contains(setting)) {
            commands.add(setting.command(value));
          }
        });
    return commands;
  }

  /** Whether each command adds to the value, rather than replacing it. */
  boolean isList() {
    return equals(of(Option.INCLUDE_PATH)) || equals(of(Option.LIBRARY_PATH));
  }

  String command(String value) {
    return TclText.list(
        switch (kind) {
          case OPTION -> List.of("set_option", "-" + name, value);
          case MACRO -> List.of("hdl_define", "-set", name + "=" + value);
          case PARAMETER -> List.of("hdl_param", "-set", name, value);
          case DISABLED -> List.of("constraint_file", "-disable", name);
          case LOG_FILE -> List.of("project", "-log_file", value);
        });
  }

  private String reset() {
    return switch (kind) {
      case OPTION -> TclText.list(List.of("unset_option", "-" + name));
      case MACRO -> "hdl_define -clear";
      case PARAMETER -> "hdl_param -clear";
      case DISABLED -> TclText.list(List.of("constraint_file", "-enable", name));
      case LOG_FILE -> command("");
    };
  }

  private boolean isResetWith(Setting other) {
    return reset().equals(other.reset());
  }
}
