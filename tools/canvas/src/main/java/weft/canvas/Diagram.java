package weft.canvas;

import java.util.List;

/** Symbols and the wires between their pins. Their order decides ties in the layout. */
public record Diagram(List<Node> nodes, List<Wire> wires) {
  /** The number of symbols, those inside open boxes included. */
  public int size() {
    int size = nodes.size();
    for (Node node : nodes) {
      size += node.contents() == null ? 0 : node.contents().size();
    }
    return size;
  }
}
