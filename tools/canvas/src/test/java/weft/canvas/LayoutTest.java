package weft.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static Node gate(String id) {
    return new Node(
        id,
        Shape.AND,
        Node.Texts.inside(""),
        List.of(
            Pin.of(id + ".a", "", Pin.Role.INPUT),
            Pin.of(id + ".b", "", Pin.Role.INPUT),
            Pin.of(id + ".y", "", Pin.Role.OUTPUT)));
  }

  private static Wire wire(String from, String... to) {
    return new Wire(from, 1, from + ".y", List.of(to), List.of());
  }

  private static List<String> fromTop(Drawing drawing, String... ids) {
    return Stream.of(ids).sorted(Comparator.comparingInt(id -> drawing.find(id).at().y())).toList();
  }

  /** The new gates would save a crossing if two of the old ones changed places. */
  @Test
  void symbolsKeepTheirOrderWhenMoreAreAdded() {
    List<Node> nodes = new ArrayList<>(Stream.of("p", "q", "r").map(LayoutTest::gate).toList());
    Drawing before = Layout.of(new Diagram(List.copyOf(nodes), List.of()));
    List<String> order = fromTop(before, "p", "q", "r");
    nodes.add(gate("x"));
    nodes.add(gate("y"));
    Diagram more =
        new Diagram(
            nodes,
            List.of(
                wire(order.get(2), "x.a"), wire(order.get(0), "x.b"), wire(order.get(1), "y.a")));
    assertThat(fromTop(Layout.of(more), "p", "q", "r")).isNotEqualTo(order);
    assertThat(fromTop(Layout.of(more, before, () -> false), "p", "q", "r")).isEqualTo(order);
  }

  @Test
  void aWireHasADotWhereItBranchesAndNoneAtACorner() {
    List<Point> trunk = List.of(new Point(0, 0), new Point(10, 0), new Point(20, 0));
    List<Point> branch =
        List.of(new Point(0, 0), new Point(10, 0), new Point(10, 9), new Point(20, 9));
    Track track = Track.of(wire("p"), List.of(trunk, branch));
    assertThat(track.junctions()).containsExactly(new Point(10, 0));
    assertThat(track.segments()).hasSize(3);
  }

  @Test
  void aLongChainIsBrokenIntoRows() {
    List<Node> nodes = IntStream.range(0, 40).mapToObj(index -> gate("g" + index)).toList();
    List<Wire> wires =
        IntStream.range(1, 40)
            .mapToObj(index -> wire("g" + (index - 1), "g" + index + ".a"))
            .toList();
    Point size = Layout.of(new Diagram(nodes, wires)).size();
    assertThat(size.x()).isLessThan(6 * size.y());
  }

  @Test
  void namesAreEscapedAndLongOnesLoseTheirMiddle() {
    String name = "<&\"\u0001" + "long".repeat(30) + "end";
    Node node = new Node(name, Shape.INSTANCE, new Node.Texts(name, "", ""), List.of());
    assertThat(Layout.of(new Diagram(List.of(node), List.of())).svg(name, Theme.DARK))
        .contains("&lt;&amp;&quot;\ufffdlong", "…", "longend<title>")
        .doesNotContain("<&", "\u0001", "var(");
  }
}
