package weft.canvas;

import static weft.canvas.Outlines.steps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.SelfLoopDistributionStrategy;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * A bubble diagram. It reads from the top, where the first bubble stands.
 *
 * @param bubbles the first has a double outline, as the state after a reset
 */
public record StateChart(List<Bubble> bubbles, List<Arrow> arrows) {
  /** A state; the marks are classes for the style sheet. */
  public record Bubble(String id, String name, String note, List<String> marks) {}

  /** A transition between two bubbles, by their ids. */
  public record Arrow(String id, String from, String to, String label) {
    private List<String> lines() {
      return Lettering.wrapped(label, LABEL_LETTERS, LABEL_LINES);
    }
  }

  private static final int HEIGHT = 44;
  private static final int MARGIN = 24;
  private static final int RING = 3;
  private static final int CORNER = 14;
  private static final int HEAD = 8;
  private static final int LABEL_LETTERS = 20;
  private static final int LABEL_LINES = 3;

  /** Lays the chart out and draws it. */
  public String svg(String title, Theme theme) {
    ElkNode graph = newGraph();
    Map<String, ElkNode> boxes = new HashMap<>();
    bubbles.forEach(bubble -> boxes.put(bubble.id(), add(bubble, graph)));
    List<ElkEdge> edges = arrows.stream().map(arrow -> add(arrow, boxes)).toList();
    Elk.layOut(graph, () -> false);
    Svg svg = new Svg(Point.nearest(graph.getWidth(), graph.getHeight()), title, theme);
    for (int index = 0; index < arrows.size(); index++) {
      paint(arrows.get(index), edges.get(index), svg);
    }
    for (int index = 0; index < bubbles.size(); index++) {
      paint(index, graph.getChildren().get(index), svg);
    }
    return svg.finish();
  }

  private static ElkNode newGraph() {
    ElkNode graph = Elk.newGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(MARGIN));
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 36.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 18.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 18.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 16.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 14.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 5.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 16.0);
    return graph;
  }

  private static ElkNode add(Bubble bubble, ElkNode graph) {
    ElkNode box = ElkGraphUtil.createNode(graph);
    int text = Math.max(Lettering.width(bubble.name()) * 6 / 5, Lettering.width(bubble.note()));
    box.setDimensions(Math.max(2 * HEIGHT, text + HEIGHT), HEIGHT);
    box.setProperty(
        LayeredOptions.EDGE_ROUTING_SELF_LOOP_DISTRIBUTION, SelfLoopDistributionStrategy.NORTH);
    return box;
  }

  private static ElkEdge add(Arrow arrow, Map<String, ElkNode> boxes) {
    ElkEdge edge = ElkGraphUtil.createSimpleEdge(boxes.get(arrow.from()), boxes.get(arrow.to()));
    if (!arrow.label().isEmpty()) {
      int width = arrow.lines().stream().mapToInt(Lettering::width).max().orElseThrow();
      int height = arrow.lines().size() * Lettering.LINE;
      ElkGraphUtil.createLabel(arrow.label(), edge).setDimensions(width, height);
    }
    return edge;
  }

  private void paint(int index, ElkNode box, Svg svg) {
    Bubble bubble = bubbles.get(index);
    Point at = Point.nearest(box.getX(), box.getY());
    Point size = Point.nearest(box.getWidth(), box.getHeight());
    svg.group("node state", bubble.marks(), bubble.id());
    svg.set("data-frame", steps(at.x(), at.y(), size.x(), size.y())).enter();
    svg.rectangle("body", at, size, CORNER);
    if (index == 0) {
      svg.rectangle(
          "detail",
          at.plus(new Point(RING, RING)),
          size.plus(new Point(-2 * RING, -2 * RING)),
          CORNER - RING);
    }
    int middle = at.x() + size.x() / 2;
    svg.text(
        "state-name",
        middle,
        at.y() + HEIGHT / 2 - (bubble.note().isEmpty() ? 0 : 6),
        Svg.Anchor.MIDDLE,
        bubble.name());
    svg.text("note", middle, at.y() + HEIGHT / 2 + 8, Svg.Anchor.MIDDLE, bubble.note());
    svg.leave();
  }

  private static void paint(Arrow arrow, ElkEdge edge, Svg svg) {
    List<Point> route = Elk.route(edge).stream().distinct().toList();
    svg.group("wire transition", List.of(), arrow.id()).enter();
    svg.path("line", rounded(route));
    Point tip = route.getLast();
    Point base = toward(tip, route.get(route.size() - 2), HEAD);
    Point side = new Point((base.y() - tip.y()) / 2, (base.x() - tip.x()) / 2);
    svg.path(
        "junction",
        steps(
            "M",
            tip.x(),
            tip.y(),
            "L",
            base.x() + side.x(),
            base.y() + side.y(),
            "L",
            base.x() - side.x(),
            base.y() - side.y(),
            "z"));
    for (ElkLabel label : edge.getLabels()) {
      Point at = Point.nearest(label.getX(), label.getY());
      int y = at.y() + Lettering.LINE / 2;
      for (String line : arrow.lines()) {
        svg.text("condition", at.x(), y, Svg.Anchor.START, line);
        y += Lettering.LINE;
      }
    }
    svg.leave();
  }

  private static String rounded(List<Point> route) {
    StringBuilder path = new StringBuilder(steps("M", route.getFirst().x(), route.getFirst().y()));
    for (int bend = 1; bend < route.size() - 1; bend++) {
      Point corner = route.get(bend);
      Point before = route.get(bend - 1);
      Point after = route.get(bend + 1);
      int radius =
          Math.min(CORNER, Math.min(distance(corner, before), distance(corner, after)) / 2);
      Point start = toward(corner, before, radius);
      Point end = toward(corner, after, radius);
      path.append(steps("L", start.x(), start.y(), "Q", corner.x(), corner.y(), end.x(), end.y()));
    }
    return path.append(steps("L", route.getLast().x(), route.getLast().y())).toString();
  }

  private static int distance(Point a, Point b) {
    return Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y());
  }

  /** The point some way along a horizontal or vertical line. */
  private static Point toward(Point from, Point to, int length) {
    return from.plus(
        new Point(
            Integer.signum(to.x() - from.x()) * length,
            Integer.signum(to.y() - from.y()) * length));
  }
}
