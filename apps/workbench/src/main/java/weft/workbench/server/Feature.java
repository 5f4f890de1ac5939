package weft.workbench.server;

/** One part of the JSON API. The page offers a view only if the feature that it needs is there. */
public interface Feature extends AutoCloseable {
  /** The name that views ask for. */
  String name();

  /** Declares the routes. Their handlers may be called from several threads at once. */
  void register(Routes routes);

  /** Ends whatever still runs when the server stops. */
  @Override
  default void close() {}
}
