package weft.workbench.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import weft.workbench.Subject;
import weft.workbench.server.Feature;
import weft.workbench.server.Refusal;
import weft.workbench.server.Routes;

/** Reads and saves the subject's own files, and no others. */
public final class SourceFeature implements Feature {
  private record Source(String path, String text, String version, boolean editable) {}

  private record Listing(List<String> inputs, List<String> results) {}

  private record Saving(String path, String text, String version) {}

  private final Subject subject;

  public SourceFeature(Subject subject) {
    this.subject = subject;
  }

  @Override
  public String name() {
    return "source";
  }

  @Override
  public void register(Routes routes) {
    routes.get("files", _ -> new Listing(names(subject.files()), names(subject.outputs())));
    routes.get("source", query -> source(TextFile.read(own(query.text("file")))));
    routes.post("source", query -> save(query.body(Saving.class)));
  }

  private Source save(Saving saving) throws IOException {
    Path file = own(saving.path());
    if (!subject.mayEdit(file)) {
      throw Refusal.forbidden(file.getFileName() + " is open for reading only");
    }
    return source(TextFile.save(file, saving.version(), saving.text()));
  }

  private Source source(TextFile file) {
    return new Source(
        file.path().toString(), file.text(), file.version(), subject.mayEdit(file.path()));
  }

  /** Inputs come first, as a netlist is often named like the source of its top. */
  private Path own(String name) {
    return FileNames.find(name, subject.folder(), subject.files())
        .or(() -> FileNames.find(name, subject.folder(), subject.outputs()))
        .orElseThrow(() -> Refusal.forbidden("'" + name + "' is not one of the design's files"));
  }

  private static List<String> names(List<Path> files) {
    return files.stream().map(Path::toString).distinct().toList();
  }
}
