package weft.lint.node;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Counts the clocks of a process from its text alone. */
final class WrittenClocks {
  private static final Set<String> EDGE_TESTS =
      Set.of("event", "stable", "rising_edge", "falling_edge");

  private WrittenClocks() {}

  static int count(Node process) {
    return process.is(NodeKind.PROCESS_STATEMENT) ? inVhdl(process) : inVerilog(process);
  }

  private static int inVhdl(Node process) {
    return (int)
        process.inside(NodeKind.EXPRESSION).stream()
            .filter(node -> node.is(NodeKind.ATTRIBUTE_NAME) || node.is(NodeKind.FUNCTION_CALL))
            .filter(node -> EDGE_TESTS.contains(node.name().toLowerCase(Locale.ROOT)))
            .count();
  }

  /** An edge whose signal is tested by an {@code if} is a reset, but one edge is always a clock. */
  private static int inVerilog(Node process) {
    Set<String> tested = new HashSet<>();
    for (Node choice : process.inside(NodeKind.IF_STATEMENT)) {
      Node condition = Objects.requireNonNull(choice.first(Property.CONDITION));
      tested.add(condition.name());
      condition.inside(NodeKind.NAME).forEach(name -> tested.add(name.name()));
    }
    List<Node> edges = new ArrayList<>(process.inside(NodeKind.POSEDGE_EVENT));
    edges.addAll(process.inside(NodeKind.NEGEDGE_EVENT));
    long untested = edges.stream().filter(edge -> !tested.contains(edge.name())).count();
    return edges.isEmpty() ? 0 : (int) Math.max(1, untested);
  }
}
