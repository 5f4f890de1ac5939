package weft.timing.graph;

/**
 * Where paths start or end.
 *
 * @param clock the vertex of the clock pin; or {@link #PORT}; or {@link #NO_CLOCK} for a pin with
 *     no arcs
 * @param delay from the clock to the output, or the setup time
 */
public record Terminal(int vertex, int clock, boolean rising, int delay) {
  public static final int PORT = -1;
  public static final int NO_CLOCK = -2;

  static Terminal ofPort(int vertex) {
    return new Terminal(vertex, PORT, true, 0);
  }

  static Terminal unclocked(int vertex) {
    return new Terminal(vertex, NO_CLOCK, true, 0);
  }

  public boolean isPort() {
    return clock == PORT;
  }

  public boolean isClocked() {
    return clock >= 0;
  }
}
