package weft.project;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.flow.Destination;

/** Where a project's inputs and outputs are on this machine, at one moment. */
final class Layout {
  private final Project project;
  private final Locator locator;
  private final IdentityHashMap<ProjectFile, Path> found = new IdentityHashMap<>();

  /** Looks up every file, telling of those that are not where the project says. */
  Layout(Project project, Diagnostics diagnostics) {
    this.project = project;
    locator = new Locator(project.directory(), diagnostics);
    for (ProjectFile entry : project.files().all()) {
      Path path = locator.file(entry.path());
      if (path != null) {
        found.put(entry, path);
      }
    }
  }

  /** For queries, which leave the telling to a run. */
  static Layout silent(Project project) {
    return new Layout(project, new Diagnostics());
  }

  Locator locator() {
    return locator;
  }

  @Nullable Path find(ProjectFile entry) {
    return found.get(entry);
  }

  /** Where a file is, or else the path as the project has it. */
  String describe(ProjectFile entry) {
    Path path = find(entry);
    if (path != null) {
      return path.toString();
    }
    WrittenPath written = entry.path();
    return written.isAbsolute() ? written.text() : project.files().identity(written).toString();
  }

  /** The files that exist, in the project's order. */
  List<Path> existingFiles() {
    return project.files().all().stream().filter(found::containsKey).map(found::get).toList();
  }

  Destination destination(Implementation implementation) {
    WrittenPath result = implementation.resultFile;
    Path folder = resultsFolder(implementation);
    String name = result == null || result.namesFolder() ? null : result.fileName();
    WrittenPath log = implementation.logFile;
    Path logCopy = null;
    if (log != null) {
      logCopy = log.hasFolder() ? locator.output(log) : folder.resolve(log.text());
    }
    return new Destination(folder, Destination.Layout.PROJECT, name, logCopy);
  }

  private Path resultsFolder(Implementation implementation) {
    WrittenPath result = implementation.resultFile;
    if (result != null && result.namesFolder()) {
      return locator.output(result.child("result")).resolveSibling("");
    }
    if (result != null && result.hasFolder()) {
      return locator.output(result).resolveSibling("");
    }
    if (result != null && !implementation.added) {
      return project.directory();
    }
    WrittenPath own = new WrittenPath(implementation.name.replace('\\', '/'), null);
    return locator.output(own.child("result")).resolveSibling("");
  }
}
