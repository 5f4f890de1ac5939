package weft.project;

import java.nio.file.Path;
import java.util.List;
import weft.flow.Destination;
import weft.tcl.TclText;

/** Writes a project as the commands that build it again. */
final class ProjectWriter {
  private final Project project;
  private final Layout layout;
  private final Path folder;
  private final StringBuilder out = new StringBuilder();

  private ProjectWriter(Project project, Layout layout, Path folder) {
    this.project = project;
    this.layout = layout;
    this.folder = folder;
  }

  /** The text of a project file that is to stand in a folder; its paths start from there. */
  static String text(Project project, Layout layout, Path folder) {
    return new ProjectWriter(project, layout, folder).write();
  }

  private String write() {
    out.append("# Written by Weft\n\n");
    project.files().all().forEach(this::writeFile);
    project.implementations().forEach(this::writeImplementation);
    out.append('\n');
    line("impl", "-active", project.active().name);
    return out.toString();
  }

  private void writeFile(ProjectFile entry) {
    out.append(ProjectState.Entry.of(entry).command(file(entry))).append('\n');
  }

  private void writeImplementation(Implementation implementation) {
    out.append('\n');
    line("impl", "-add", implementation.name, "-type", "fpga");
    implementation.options.explicit().forEach((name, value) -> setOption(name, value));
    implementation.includeFolders.forEach(path -> setOption("include_path", folder(path)));
    if (!folder.equals(project.directory())) {
      // The project directory is searched too, and the saved project has another.
      setOption("include_path", relative(project.directory()));
    }
    implementation.libraryFolders.forEach(path -> setOption("library_path", folder(path)));
    implementation.macros.forEach((name, text) -> line("hdl_define", "-set", name + "=" + text));
    implementation.parameters.forEach((name, value) -> line("hdl_param", "-set", name, value));
    for (ProjectFile entry : project.constraintFiles()) {
      if (!project.isEnabled(entry, implementation)) {
        line("constraint_file", "-disable", file(entry));
      }
    }
    writeOutputs(implementation);
  }

  private void writeOutputs(Implementation implementation) {
    Destination destination = layout.destination(implementation);
    if (implementation.resultFile != null) {
      String name = destination.resultFile() == null ? "" : destination.resultFile();
      line("project", "-result_file", relative(destination.folder()) + "/" + name);
    }
    WrittenPath log = implementation.logFile;
    Path logCopy = destination.logCopy();
    if (log != null && logCopy != null) {
      String place = relative(logCopy.resolveSibling("")) + "/";
      line("project", "-log_file", (log.hasFolder() ? place : "") + log.fileName());
    }
  }

  private String file(ProjectFile entry) {
    Path found = layout.find(entry);
    return found != null ? relative(found) : notFound(entry.path());
  }

  private String folder(WrittenPath path) {
    Path found = layout.locator().folder(path);
    return found != null ? relative(found) : notFound(path);
  }

  private String notFound(WrittenPath path) {
    boolean keep = path.isAbsolute() || Locator.isVendorFile(path);
    return keep ? path.text() : relative(project.files().identity(path));
  }

  private String relative(Path path) {
    String text = folder.relativize(path).toString().replace('\\', '/');
    if (text.isEmpty()) {
      return ".";
    }
    // A leading dash would be read as an option.
    return text.startsWith("-") ? "./" + text : text;
  }

  private void setOption(String name, String value) {
    line("set_option", "-" + name, value);
  }

  private void line(String... words) {
    out.append(TclText.list(List.of(words))).append('\n');
  }
}
