package weft.workbench.server;

import weft.tcl.Interpreter;

/** One part of the JSON API. The page offers a view only if the feature that it needs is there. */
public interface Feature extends AutoCloseable {
  /** The name that views ask for. */
  String name();

  /** Declares the routes. Their handlers may be called from several threads at once. */
  void register(Routes routes);

  /** Gives the console commands of this feature's own. Called before each command that it runs. */
  default void defineCommands(Interpreter tcl) {}

  /** Ends whatever still runs when the server stops. */
  @Override
  default void close() {}
}
