package weft.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import weft.base.AtomicFiles;
import weft.base.Diagnostics;
import weft.base.OutputFiles;
import weft.base.SourceFile;
import weft.base.Span;
import weft.base.Spelling;
import weft.tcl.Interpreter;
import weft.tcl.ScriptExit;
import weft.tcl.TclError;

/** The open projects of one interpreter, and their files on disk. */
final class Workspace {
  private final Interpreter tcl;
  private final Host host;
  private final Path implicitFile;
  private final List<Project> open = new ArrayList<>();
  private final Deque<Project> loading = new ArrayDeque<>();

  /** Project files that were loaded to their end, and so may be saved over. */
  private final Set<Path> loaded = new HashSet<>();

  private @Nullable Project active;
  private @Nullable Project lastClosed;
  private BiPredicate<Project, Path> saver = (_, _) -> false;

  /** Starts with no project; one that a command needs is given the implicit file. */
  Workspace(Interpreter tcl, Host host, Path implicitFile) {
    this.tcl = tcl;
    this.host = host;
    this.implicitFile = implicitFile;
  }

  List<Project> projects() {
    return Collections.unmodifiableList(open);
  }

  Project active() {
    return active != null ? active : create(implicitFile);
  }

  Implementation implementation() {
    return active().active();
  }

  void activate(Project project) {
    active = project;
  }

  /** Whether the running command stands in a project file, or in a script that one reads. */
  boolean isInProjectFile() {
    return !loading.isEmpty() || Project.isProjectFile(tcl.invoke("::info", "script"));
  }

  /** Opens an empty project, in place of any that is open under the same file. */
  Project create(Path file) {
    open.removeIf(project -> project.file().equals(file));
    Project project = new Project(file, new Diagnostics(host::show));
    open.add(project);
    active = project;
    return project;
  }

  /** Opens an empty project with no name given. In a project file, it is that file's. */
  void createUnnamed() {
    Project current = loading.peek();
    create(current != null ? current.file() : currentFolder().resolve(implicitFile.getFileName()));
  }

  /** The file that {@code project -new} means: the path, or a file named after that folder. */
  Path newFile(WrittenPath written) {
    WrittenPath file = written;
    if (!Project.isProjectFile(written.text())) {
      List<String> parts = new WrittenPath(currentFolder() + "/" + written.text(), null).parts();
      file = written.child((parts.isEmpty() ? "project" : parts.getLast()) + Project.ENDING);
    }
    return ownLocator(file).output(file);
  }

  /**
   * A script from a vendor's tool names its own folder by the author's path, before any input has
   * shown where that is now. The current folder is taken for it if the two have the same name.
   */
  private Locator ownLocator(WrittenPath file) {
    Locator locator = new Locator(currentFolder(), new Diagnostics(host::show));
    locator.learnOwnFolder(file);
    return locator;
  }

  /** Evaluates a project file, with its folder current meanwhile. */
  void load(Path file) {
    load(file, () -> tcl.source(file));
  }

  private void load(Path file, Runnable evaluation) {
    if (loading.stream().anyMatch(project -> project.file().equals(file))) {
      throw new TclError(ProjectProblem.LOADS_ITSELF.at(tcl.where(), file));
    }
    Project before = active;
    Path folder = currentFolder();
    Project project = create(file);
    loading.push(project);
    loaded.remove(file);
    try {
      tcl.changeFolder(project.directory());
      evaluation.run();
    } catch (TclError error) {
      close(project);
      active = open.contains(before) ? before : active;
      tcl.changeFolder(folder);
      throw error;
    } finally {
      loading.pop();
      loaded.add(file);
    }
    tcl.changeFolder(folder);
  }

  /**
   * Loads a text in place of what the file holds, and returns its project. That stays open and
   * active, even if the text closes it or exits.
   */
  Project describe(Path file, String text) {
    load(
        file,
        () -> {
          try {
            tcl.source(SourceFile.of(file.toString(), text));
          } catch (ScriptExit _) {
            // All that describes the project has run.
          }
        });
    if (active == null && lastClosed != null) {
      open.add(lastClosed);
      active = lastClosed;
    }
    return active();
  }

  /** The existing file that {@code project -load} means. */
  Path existingFile(WrittenPath written) {
    Locator locator = new Locator(currentFolder(), new Diagnostics(host::show));
    Path file = locator.file(written);
    if (file == null) {
      file = locator.file(new WrittenPath(written.text() + Project.ENDING, written.span()));
    }
    if (file == null) {
      throw new TclError(
          ProjectProblem.MISSING_FILE
              .at(written.span(), "project", written.text())
              .withHelp(locator.suggestion(written)));
    }
    return file;
  }

  void close(Project project) {
    open.remove(project);
    lastClosed = project;
    if (active == project) {
      active = open.isEmpty() ? null : open.getLast();
    }
  }

  /** The open project with a name or a path, if there is one. */
  @Nullable Project find(WrittenPath name) {
    Path path = currentFolder().resolve(name.text()).normalize();
    Project byName = null;
    for (Project project : open) {
      if (project.file().equals(path)) {
        return project;
      }
      String fileName = String.valueOf(project.file().getFileName());
      if (project.name().equals(name.text()) || fileName.equals(name.fileName())) {
        byName = byName != null && byName == active ? byName : project;
      }
    }
    return byName;
  }

  Project require(WrittenPath name) {
    Project project = find(name);
    if (project == null) {
      throw noSuch("open project", name.text(), name.span(), projectNames());
    }
    return project;
  }

  List<String> projectNames() {
    return open.stream().map(Project::name).toList();
  }

  /** An implementation of the active project; letter case counts only to tell two apart. */
  Implementation requireImplementation(String name) {
    Implementation exact = active().named(name);
    if (exact != null) {
      return exact;
    }
    for (Implementation implementation : active().implementations()) {
      if (implementation.name.equalsIgnoreCase(name)) {
        return implementation;
      }
    }
    throw noSuch("implementation", name, tcl.where(), active().implementationNames());
  }

  private static TclError noSuch(String what, String name, @Nullable Span span, List<String> real) {
    String help = Spelling.suggestion(name, real);
    if (help == null && !real.isEmpty()) {
      help = "the choices are " + String.join(", ", real);
    }
    return new TclError(ProjectProblem.NO_SUCH.at(span, what, name).withHelp(help));
  }

  /** Offers each save, with its target, to a saver, which says whether it has dealt with it. */
  void saveThrough(BiPredicate<Project, Path> saver) {
    this.saver = saver;
  }

  /** Writes a project file, unless that would replace an input or a running script. */
  void save(Project project, @Nullable WrittenPath written) {
    Layout layout = Layout.silent(project);
    Path target = project.file();
    if (written != null) {
      layout.locator().learnOwnFolder(written);
      String ending = written.extension().isEmpty() ? Project.ENDING : "";
      target = layout.locator().output(new WrittenPath(written.text() + ending, written.span()));
    }
    if (saver.test(project, target)) {
      return;
    }
    List<Path> running = scripts().stream().filter(script -> !loaded.contains(script)).toList();
    if (OutputFiles.replacesAny(target, running)
        || OutputFiles.replacesAny(target, layout.existingFiles())) {
      String what = OutputFiles.replacesAny(target, running) ? "the running script" : "the input";
      project.messages().report(ProjectProblem.NOT_SAVED, tcl.where(), what, target);
      return;
    }
    String text = ProjectWriter.text(project, layout, target.resolveSibling(""));
    try {
      AtomicFiles.write(target, out -> out.write(text));
    } catch (IOException e) {
      throw new TclError(OutputFiles.unwritable(tcl.where(), target, e));
    }
    project.savedAs(target);
  }

  /** Every script file read so far. */
  List<Path> scripts() {
    return tcl.scripts().stream().map(script -> Path.of(script.name())).toList();
  }

  /** The scripts, and the files that the open projects list. */
  List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(scripts());
    open.forEach(project -> inputs.addAll(Layout.silent(project).existingFiles()));
    return inputs;
  }

  private Path currentFolder() {
    return tcl.path("");
  }
}
