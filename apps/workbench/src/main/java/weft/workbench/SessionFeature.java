package weft.workbench;

import java.nio.file.Path;
import java.util.List;
import weft.flow.Flow;
import weft.workbench.server.Feature;
import weft.workbench.server.Routes;

/** Tells the page what is open, and when that has changed. */
final class SessionFeature implements Feature {
  private static final int API_FORMAT = 1;

  private record Session(
      int format,
      String version,
      String kind,
      String title,
      String folder,
      List<String> features) {}

  private record Status(String edition, List<String> changed) {}

  private final Subject subject;
  private final List<String> features;

  SessionFeature(Subject subject, List<String> features) {
    this.subject = subject;
    this.features = features;
  }

  @Override
  public String name() {
    return "session";
  }

  @Override
  public void register(Routes routes) {
    routes.get("session", _ -> session());
    routes.get("status", _ -> status(subject.freshness()));
  }

  private static Status status(Subject.Freshness freshness) {
    return new Status(
        freshness.edition(), freshness.changed().stream().map(Path::toString).toList());
  }

  private Session session() {
    String folder = subject.folder().toString();
    return new Session(
        API_FORMAT, Flow.version(), subject.kind(), subject.title(), folder, features);
  }
}
