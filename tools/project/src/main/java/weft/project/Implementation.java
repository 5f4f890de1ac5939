package weft.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.flow.options.Options;

/** One way to build a project: everything but the file list. Commands edit it in place. */
final class Implementation {
  String name;
  Options options = Options.DEFAULTS;
  final List<WrittenPath> includeFolders = new ArrayList<>();
  final List<WrittenPath> libraryFolders = new ArrayList<>();
  final Map<String, String> macros = new LinkedHashMap<>();
  final Map<String, String> parameters = new LinkedHashMap<>();

  /** By {@link ProjectFiles#identity}. Listing the disabled makes a new file enabled everywhere. */
  final Set<Path> disabledConstraints = new HashSet<>();

  @Nullable WrittenPath resultFile;
  @Nullable WrittenPath logFile;

  /** What the last run wrote, for a script that asks for a name it has not set. */
  String writtenResult = "";

  String writtenLog = "";

  /** False for the one that a project has before any {@code impl -add}. */
  boolean added;

  /** Whether it has been run or saved, after which {@code impl -add} no longer replaces it. */
  boolean used;

  /** Whether a script has asked for a run of it, which then needs none at the end. */
  boolean ran;

  Implementation(String name) {
    this.name = name;
  }

  /** A new implementation with these settings, apart from the names of the outputs. */
  Implementation copy(String newName) {
    Implementation copy = new Implementation(newName);
    copy.options = options;
    copy.includeFolders.addAll(includeFolders);
    copy.libraryFolders.addAll(libraryFolders);
    copy.macros.putAll(macros);
    copy.parameters.putAll(parameters);
    copy.disabledConstraints.addAll(disabledConstraints);
    return copy;
  }
}
