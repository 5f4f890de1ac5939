package weft.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The files of a project in order, each at most once in each library. */
final class ProjectFiles {
  private record Key(Path path, String library) {}

  private final Path directory;
  private final Map<Key, ProjectFile> files = new LinkedHashMap<>();

  ProjectFiles(Path directory) {
    this.directory = directory;
  }

  List<ProjectFile> all() {
    return List.copyOf(files.values());
  }

  /** Adds a file at the end; one that is listed already keeps its place. */
  void add(ProjectFile file) {
    files.put(key(file), file);
  }

  void remove(List<ProjectFile> removed) {
    removed.forEach(file -> files.remove(key(file)));
  }

  void replace(ProjectFile old, ProjectFile replacement) {
    List<ProjectFile> order = all();
    files.clear();
    order.forEach(file -> add(file == old ? replacement : file));
  }

  /** Moves files to just after another, or to the top if {@code after} is empty. */
  void move(List<ProjectFile> moved, List<ProjectFile> after) {
    List<ProjectFile> order = new ArrayList<>(all());
    order.removeAll(moved);
    int place = after.isEmpty() ? 0 : order.indexOf(after.getLast()) + 1;
    if (after.isEmpty() || place > 0) {
      order.addAll(place, moved);
      files.clear();
      order.forEach(this::add);
    }
  }

  /** The files with a path, or failing that with a file name, or either in another case. */
  List<ProjectFile> named(WrittenPath name) {
    Path wanted = identity(name);
    List<Predicate<WrittenPath>> tests =
        List.of(
            path -> identity(path).equals(wanted),
            path -> path.fileName().equals(name.text()),
            path -> identity(path).toString().equalsIgnoreCase(wanted.toString()),
            path -> path.fileName().equalsIgnoreCase(name.text()));
    for (Predicate<WrittenPath> test : tests) {
      List<ProjectFile> found = files.values().stream().filter(f -> test.test(f.path())).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** The same for all spellings of a path that differ only in where they start. */
  Path identity(WrittenPath path) {
    return directory.resolve(path.text()).normalize();
  }

  private Key key(ProjectFile file) {
    return new Key(identity(file.path()), file.library());
  }
}
