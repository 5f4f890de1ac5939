package weft.workbench;

import java.util.List;
import weft.flow.Flow;
import weft.workbench.server.Feature;
import weft.workbench.server.Routes;

/** Tells the page what is open. */
final class SessionFeature implements Feature {
  private static final int API_FORMAT = 1;

  private record Session(
      int format,
      String version,
      String kind,
      String title,
      String folder,
      List<String> features) {}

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
  }

  private Session session() {
    String folder = subject.folder().toString();
    return new Session(
        API_FORMAT, Flow.version(), subject.kind(), subject.title(), folder, features);
  }
}
