package weft.workbench.server;

import java.io.IOException;

/** Where a feature declares its routes. A path such as {@code log/text} is served under api/. */
public interface Routes {
  /** Answers one request, or throws a {@link Refusal}. */
  @FunctionalInterface
  interface Handler {
    /** Returns a {@link Content}, or records, lists and maps, which are sent as JSON. */
    Object answer(Query query) throws IOException;
  }

  /** A route that changes nothing. */
  void get(String path, Handler handler);

  /** A route that takes a JSON body. */
  void post(String path, Handler handler);
}
