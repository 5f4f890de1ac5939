package weft.timing;

import weft.timing.graph.Terminal;

/**
 * A start or end point together with one clock edge that it is timed against.
 *
 * @param edge see {@link ClockEdge}
 * @param delay its clock-to-output or setup time, and the delays that constraints put on it
 */
public record Anchor(Terminal terminal, int edge, long delay) {
  public int vertex() {
    return terminal.vertex();
  }
}
