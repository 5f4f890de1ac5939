package weft.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkBendPoint;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Runs the layered algorithm of the Eclipse Layout Kernel. */
final class Elk {
  // Registers the types of the options, without which their defaults cannot be copied. Neither that
  // nor the first use of the graph's classes may happen on two threads at once.
  static {
    LayoutMetaDataService.getInstance();
    ElkGraphUtil.createGraph();
  }

  private Elk() {}

  static ElkNode newGraph() {
    return ElkGraphUtil.createGraph();
  }

  /** Lays a graph out, or throws {@link CancellationException} at the first step after a cancel. */
  static void layOut(ElkNode graph, BooleanSupplier isCancelled) {
    BasicProgressMonitor monitor =
        new BasicProgressMonitor() {
          @Override
          public boolean isCanceled() {
            if (isCancelled.getAsBoolean()) {
              throw new CancellationException("the layout was cancelled");
            }
            return false;
          }
        };
    new LayeredLayoutProvider().layout(graph, monitor);
  }

  /** The start, the bends and the end of an edge that is laid out. */
  static List<Point> route(ElkEdge edge) {
    List<Point> points = new ArrayList<>();
    ElkEdgeSection section = edge.getSections().getFirst();
    points.add(Point.nearest(section.getStartX(), section.getStartY()));
    for (ElkBendPoint bend : section.getBendPoints()) {
      points.add(Point.nearest(bend.getX(), bend.getY()));
    }
    points.add(Point.nearest(section.getEndX(), section.getEndY()));
    return points;
  }
}
