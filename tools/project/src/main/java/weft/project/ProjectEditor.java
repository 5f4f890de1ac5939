package weft.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.flow.Destination;
import weft.flow.Request;
import weft.tcl.Interpreter;
import weft.tcl.TclError;

/**
 * One project file, open for editing in an interpreter. Commands change it, and saving changes only
 * the lines that they affect. It may be used only on the interpreter's thread.
 */
public final class ProjectEditor {
  /**
   * The project as it is now, for use on any thread.
   *
   * @param places for each of the state's files, where it is; null if it is missing
   * @param results the results folder of each implementation
   * @param scripts the project file and those that were evaluated with it
   */
  public record View(
      ProjectState state,
      boolean isModified,
      List<@Nullable Path> places,
      List<Path> results,
      List<Path> scripts) {}

  private final Path file;
  private final QuietHost host;
  private final Session session;
  private final Consumer<String> store;
  private final IdentityHashMap<Implementation, String> savedNames = new IdentityHashMap<>();
  private Project project;
  private ProjectState savedState;
  private String savedText = "";

  /**
   * Defines the project commands, with an empty project until {@link #open} is called.
   *
   * @param file absolute
   * @param store writes the file's new text when it is saved, or throws a {@link TclError}
   */
  public ProjectEditor(Interpreter tcl, Host host, Path file, Consumer<String> store) {
    this.file = file;
    this.host = new QuietHost(host, true);
    this.session = Session.open(tcl, this.host, Overrides.NONE, file);
    this.store = store;
    project = session.workspace().active();
    savedState = ProjectState.of(project);
  }

  /**
   * Evaluates the file's text, in place of all edits so far. It is not run, whatever it asks.
   *
   * @throws TclError if the text has an error; the project is then empty
   */
  public void open(String text) {
    try {
      project = host.open(session, file, text);
    } catch (TclError error) {
      project = session.workspace().create(file);
      throw error;
    } finally {
      session.workspace().saveThrough(this::saveIfOurs);
      session.tcl().changeFolder(project.directory());
      markSaved(text);
    }
  }

  private boolean saveIfOurs(Project saved, Path target) {
    boolean isOurs = target.equals(file);
    if (isOurs) {
      String text = textFor(saved);
      store.accept(text);
      project = saved;
      markSaved(text);
    }
    return isOurs;
  }

  private void markSaved(String text) {
    savedText = text;
    savedState = ProjectState.of(project);
    savedNames.clear();
    for (Implementation implementation : project.implementations()) {
      implementation.used = true;
      savedNames.put(implementation, implementation.name);
    }
  }

  private String textFor(Project edited) {
    ProjectState state = ProjectState.of(edited);
    if (state.equals(savedState)) {
      return savedText;
    }
    Map<String, String> renamed = new HashMap<>();
    for (Implementation implementation : edited.implementations()) {
      renamed.put(savedNames.getOrDefault(implementation, ""), implementation.name);
    }
    return ProjectPatch.of(file, savedText, state, renamed);
  }

  /** The project that commands work on, unless a script has opened another one. */
  private Project current() {
    for (Project open : session.workspace().projects()) {
      if (open.file().equals(file)) {
        project = open;
      }
    }
    return project;
  }

  public View view() {
    Project shown = current();
    Layout layout = Layout.silent(shown);
    List<@Nullable Path> places = new ArrayList<>();
    shown.files().all().forEach(entry -> places.add(layout.find(entry)));
    List<Path> results =
        shown.implementations().stream().map(each -> layout.destination(each).folder()).toList();
    ProjectState state = ProjectState.of(shown);
    return new View(
        state, !state.equals(savedState), places, results, session.workspace().scripts());
  }

  /** A run that this editor's host was asked for, in a form that another process can carry out. */
  public DetachedRun detach(Request request) {
    Project active = session.workspace().active();
    String text =
        active.file().equals(file)
            ? textFor(active)
            : ProjectWriter.text(active, Layout.silent(active), active.directory());
    String definitions = session.tcl().definitions();
    return new DetachedRun(
        active.file(), text, definitions, request.implementation(), request.mode());
  }

  /**
   * What checks the constraints of the active implementation.
   *
   * @param folder where it writes, so that the implementation's results stay
   * @param withConstraints false to read none of the files, and so only learn about the design
   * @param watcher is given the interpreter that reads the files
   */
  public Request checkRequest(Path folder, boolean withConstraints, Consumer<Interpreter> watcher) {
    Project checked = current();
    Implementation implementation = checked.active().copy(checked.active().name);
    for (ProjectFile entry : withConstraints ? List.<ProjectFile>of() : checked.constraintFiles()) {
      implementation.disabledConstraints.add(checked.files().identity(entry.path()));
    }
    Request.Mode mode = Request.Mode.CHECK_CONSTRAINTS;
    return RunRequests.of(checked, implementation, mode, null, new Diagnostics())
        .constraintSetup(watcher.andThen(session.runner().constraintSetup(implementation)))
        .destination(Destination.of(folder))
        .build();
  }
}
