package weft.canvas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.WrappingStrategy;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jspecify.annotations.Nullable;

/**
 * Places symbols in layers from left to right and routes wires at right angles. The contents of an
 * open box are laid out first, and the box is then a symbol like any other. Equal diagrams give
 * equal drawings.
 */
public final class Layout {
  /** Up to this size the ports stand at the borders, and crossings get more attempts. */
  private static final int SMALL = 120;

  private static final int LONGEST_ROW = 4;
  private static final int MARGIN = 16;

  private final Diagram diagram;
  private final @Nullable Drawing earlier;
  private final BooleanSupplier isCancelled;
  private final boolean isContents;
  private final ElkNode graph = Elk.newGraph();
  private final Map<String, End> inputs = new HashMap<>();
  private final Map<String, End> outputs = new HashMap<>();

  private record End(Figure figure, Pin pin, ElkPort port) {
    /** The corners from the frame to the body. */
    List<Point> lead() {
      Point at = Point.nearest(port.getParent().getX(), port.getParent().getY());
      return figure.lead(pin).stream().map(at::plus).toList();
    }
  }

  private Layout(
      Diagram diagram, @Nullable Drawing earlier, BooleanSupplier isCancelled, boolean isContents) {
    this.diagram = diagram;
    this.earlier = earlier;
    this.isCancelled = isCancelled;
    this.isContents = isContents;
  }

  /** Loads what a layout needs, which takes a second, so a caller can have it done on the side. */
  public static void prepare() {
    List<Pin> pins = List.of(Pin.of("in", "", Pin.Role.INPUT), Pin.of("out", "", Pin.Role.OUTPUT));
    Node node = new Node("", Shape.BUFFER, Node.Texts.inside(""), pins);
    of(new Diagram(List.of(node), List.of(new Wire("", 1, "out", List.of("in"), List.of()))));
  }

  public static Drawing of(Diagram diagram) {
    return of(diagram, null, () -> false);
  }

  /**
   * Lays a diagram out.
   *
   * @param earlier a drawing whose symbols are to keep their order from top to bottom
   * @throws java.util.concurrent.CancellationException soon after it is cancelled
   */
  public static Drawing of(
      Diagram diagram, @Nullable Drawing earlier, BooleanSupplier isCancelled) {
    return new Layout(diagram, earlier, isCancelled, false).run();
  }

  private Drawing run() {
    configure();
    List<Figure> figures = diagram.nodes().stream().map(this::add).toList();
    List<List<ElkEdge>> edges = diagram.wires().stream().map(this::add).toList();
    Elk.layOut(graph, isCancelled);
    List<Drawing.Placed> symbols = new ArrayList<>();
    for (int index = 0; index < figures.size(); index++) {
      ElkNode box = graph.getChildren().get(index);
      symbols.add(new Drawing.Placed(figures.get(index), Point.nearest(box.getX(), box.getY())));
    }
    List<Track> tracks = new ArrayList<>();
    for (int index = 0; index < edges.size(); index++) {
      tracks.add(track(diagram.wires().get(index), edges.get(index)));
    }
    Point size =
        Point.nearest(
            Math.max(graph.getWidth(), 2 * MARGIN), Math.max(graph.getHeight(), 2 * MARGIN));
    return new Drawing(size, symbols, tracks);
  }

  private boolean isSmall() {
    return diagram.nodes().size() <= SMALL;
  }

  /** A long row of symbols, such as a timing path, is broken into lines like text. */
  private boolean isChain() {
    List<Wire> wires = diagram.wires();
    return !isContents
        && wires.size() > LONGEST_ROW
        && wires.size() < diagram.nodes().size()
        && diagram.nodes().size() <= 2 * wires.size()
        && wires.stream().allMatch(wire -> wire.to().size() == 1);
  }

  private void configure() {
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(
        LayeredOptions.PADDING,
        new ElkPadding(MARGIN, marginUnless(Shape.EXIT), MARGIN, marginUnless(Shape.ENTRY)));
    graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, !isContents && !isSmall());
    graph.setProperty(LayeredOptions.ASPECT_RATIO, isChain() ? 3.2 : 1.6);
    graph.setProperty(
        LayeredOptions.WRAPPING_STRATEGY,
        isChain() ? WrappingStrategy.SINGLE_EDGE : WrappingStrategy.OFF);
    graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 32.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 14.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 14.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 10.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 8.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 9.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 8.0);
    graph.setProperty(LayeredOptions.THOROUGHNESS, isSmall() ? 7 : 1);
    graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_SEMI_INTERACTIVE, earlier != null);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        isSmall() ? NodePlacementStrategy.NETWORK_SIMPLEX : NodePlacementStrategy.BRANDES_KOEPF);
    graph.setProperty(
        LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE,
        earlier == null ? GreedySwitchType.TWO_SIDED : GreedySwitchType.OFF);
  }

  /** Entries and exits touch the box around them. */
  private double marginUnless(Shape edge) {
    return diagram.nodes().stream().anyMatch(node -> node.shape() == edge) ? 0 : MARGIN;
  }

  private Figure add(Node node) {
    Drawing.Placed before = earlier == null ? null : earlier.find(node.id());
    Drawing contents = null;
    if (node.contents() != null) {
      contents =
          new Layout(
                  node.contents(),
                  before == null ? null : before.figure().contents(),
                  isCancelled,
                  true)
              .run();
    }
    Figure figure = new Figure(node, contents);
    ElkNode box = ElkGraphUtil.createNode(graph);
    box.setDimensions(figure.size().x(), figure.size().y());
    box.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
    if (before != null) {
      box.setProperty(LayeredOptions.POSITION, new KVector(before.at().x(), before.at().y()));
    }
    keepAtBorder(node, box);
    for (Pin pin : node.pins()) {
      ElkPort port = ElkGraphUtil.createPort(box);
      port.setLocation(figure.port(pin).x(), figure.port(pin).y());
      port.setProperty(LayeredOptions.PORT_SIDE, pin.isOutput() ? PortSide.EAST : PortSide.WEST);
      (pin.isOutput() ? outputs : inputs).put(pin.id(), new End(figure, pin, port));
    }
    return figure;
  }

  private void keepAtBorder(Node node, ElkNode box) {
    boolean isEdge = node.shape() == Shape.ENTRY || node.shape() == Shape.EXIT;
    if (!isEdge && !(node.shape().isPort() && isSmall() && !isChain())) {
      return;
    }
    boolean isFirst = node.pins().stream().allMatch(Pin::isOutput);
    if (isFirst || node.pins().stream().noneMatch(Pin::isOutput)) {
      box.setProperty(
          LayeredOptions.LAYERING_LAYER_CONSTRAINT,
          isFirst ? LayerConstraint.FIRST_SEPARATE : LayerConstraint.LAST_SEPARATE);
      box.setProperty(LayeredOptions.ALIGNMENT, isFirst ? Alignment.LEFT : Alignment.RIGHT);
    }
  }

  private List<ElkEdge> add(Wire wire) {
    End source = end(outputs, wire.from());
    // The loop through a register is best cut where it leaves the register.
    Shape shape = source.figure().node().shape();
    boolean mayRunBack = shape == Shape.REGISTER || shape == Shape.MACHINE || shape == Shape.MEMORY;
    List<ElkEdge> edges = new ArrayList<>();
    for (String load : wire.to()) {
      ElkEdge edge = ElkGraphUtil.createSimpleEdge(source.port(), end(inputs, load).port());
      edge.setProperty(LayeredOptions.PRIORITY_DIRECTION, mayRunBack ? 0 : 20);
      edges.add(edge);
    }
    return edges;
  }

  private static End end(Map<String, End> side, String id) {
    return Objects.requireNonNull(side.get(id), () -> "a wire ends at no pin: " + id);
  }

  private Track track(Wire wire, List<ElkEdge> edges) {
    List<List<Point>> routes = new ArrayList<>();
    for (int load = 0; load < edges.size(); load++) {
      List<Point> route = new ArrayList<>(end(outputs, wire.from()).lead().reversed());
      route.addAll(Elk.route(edges.get(load)));
      route.addAll(end(inputs, wire.to().get(load)).lead());
      routes.add(route);
    }
    return Track.of(wire, routes);
  }
}
