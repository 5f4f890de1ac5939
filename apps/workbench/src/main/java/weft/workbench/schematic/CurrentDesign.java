package weft.workbench.schematic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.analyst.Analyst;
import weft.analyst.model.BadRequest;
import weft.workbench.Subject;
import weft.workbench.server.Query;
import weft.workbench.server.Refusal;
import weft.workbench.server.Routes;

/** The analyst of the results that are shown now. It is made anew when a run replaces them. */
public final class CurrentDesign {
  private final Subject subject;
  private List<Object> version = List.of();
  private @Nullable Analyst analyst;

  /** Answers a request about the design. */
  interface Handler {
    Object answer(Analyst analyst, Query query) throws IOException;
  }

  public CurrentDesign(Subject subject) {
    this.subject = subject;
  }

  /** Refuses the request if no run has left a design. */
  public synchronized Analyst analyst() throws IOException {
    Optional<Path> folder = subject.results();
    Path file = folder.isEmpty() ? null : Analyst.fileIn(folder.get()).orElse(null);
    if (file == null) {
      throw Refusal.notFound("there is no design to show until a run succeeds");
    }
    List<Object> now = List.of(file, Files.getLastModifiedTime(file), Files.size(file));
    if (analyst == null || !now.equals(version)) {
      analyst = Analyst.open(file);
      version = now;
    }
    return analyst;
  }

  Routes.Handler route(Handler handler) {
    return query -> {
      try {
        return handler.answer(analyst(), query);
      } catch (BadRequest e) {
        throw Refusal.badRequest(e.getMessage() + (e.help() == null ? "" : "; " + e.help()));
      }
    };
  }
}
