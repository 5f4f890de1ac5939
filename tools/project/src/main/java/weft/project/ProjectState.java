package weft.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.elaborate.SourceInput;
import weft.flow.options.Option;
import weft.tcl.TclText;

/** All that a project's commands have set, at one moment. Equal states give equal runs. */
public record ProjectState(List<Entry> files, List<Setup> implementations, String active) {
  /**
   * One entry of the file list.
   *
   * @param path as it was written
   * @param type the flag of {@code add_file}, without its dash
   */
  public record Entry(
      String path,
      String type,
      String library,
      @Nullable String standard,
      @Nullable String jobOwner) {
    static Entry of(ProjectFile file) {
      return new Entry(
          file.path().text(), file.type().word(), file.library(), file.standard(), file.jobOwner());
    }

    /** The command that adds this entry, under some path. */
    String command(String writtenPath) {
      List<String> words = new ArrayList<>(List.of("add_file", "-" + type));
      if (type.equals(FileType.VHDL.word()) || !library.equals(SourceInput.DEFAULT_LIBRARY)) {
        words.addAll(List.of("-lib", library));
      }
      if (standard != null) {
        words.addAll(List.of("-vlog_std", standard));
      }
      if (jobOwner != null) {
        words.addAll(List.of("-job_owner", jobOwner));
      }
      words.add(writtenPath);
      return TclText.list(words);
    }

    String command() {
      return command(path);
    }
  }

  /** One implementation, with whatever has been set in it. */
  public record Setup(String name, Map<Setting, String> settings) {
    static Setup of(Project project, Implementation implementation) {
      Map<Setting, String> settings = new LinkedHashMap<>();
      implementation
          .options
          .explicit()
          .forEach((key, value) -> settings.put(Setting.option(key), value));
      putPaths(settings, Setting.of(Option.INCLUDE_PATH), implementation.includeFolders);
      putPaths(settings, Setting.of(Option.LIBRARY_PATH), implementation.libraryFolders);
      implementation.macros.forEach(
          (name, value) -> settings.put(new Setting(Setting.Kind.MACRO, name), value));
      implementation.parameters.forEach(
          (name, value) -> settings.put(new Setting(Setting.Kind.PARAMETER, name), value));
      for (Path file : implementation.disabledConstraints.stream().sorted().toList()) {
        String name = project.directory().relativize(file).toString();
        settings.put(new Setting(Setting.Kind.DISABLED, name), "");
      }
      if (implementation.resultFile != null) {
        settings.put(Setting.of(Option.RESULT_FILE), implementation.resultFile.text());
      }
      if (implementation.logFile != null) {
        settings.put(new Setting(Setting.Kind.LOG_FILE, ""), implementation.logFile.text());
      }
      return new Setup(implementation.name, Collections.unmodifiableMap(settings));
    }

    private static void putPaths(Map<Setting, String> into, Setting key, List<WrittenPath> paths) {
      if (!paths.isEmpty()) {
        into.put(key, String.join(";", paths.stream().map(WrittenPath::text).toList()));
      }
    }

    /** The names and values of the settings of one kind. */
    public Map<String, String> all(Setting.Kind kind) {
      Map<String, String> values = new LinkedHashMap<>();
      settings.forEach(
          (setting, value) -> {
            if (setting.kind() == kind) {
              values.put(setting.name(), value);
            }
          });
      return values;
    }
  }

  static ProjectState of(Project project) {
    return new ProjectState(
        project.files().all().stream().map(Entry::of).toList(),
        project.implementations().stream().map(each -> Setup.of(project, each)).toList(),
        project.active().name);
  }

  public List<String> names() {
    return implementations.stream().map(Setup::name).toList();
  }

  /** The implementation with a name, which must be there. */
  public Setup implementation(String name) {
    return implementations.get(names().indexOf(name));
  }
}
