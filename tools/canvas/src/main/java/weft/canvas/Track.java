package weft.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The straight pieces of one wire, each drawn once, and the points where it branches. */
record Track(Wire wire, List<Segment> segments, List<Point> junctions) {
  /** A horizontal or vertical piece, from its upper or left end. */
  record Segment(Point start, Point end) {
    boolean isHorizontal() {
      return start.y() == end.y();
    }
  }

  private static final Comparator<Segment> BY_LINE =
      Comparator.comparing(Segment::isHorizontal)
          .thenComparingInt(piece -> piece.isHorizontal() ? piece.start().y() : piece.start().x())
          .thenComparingInt(piece -> piece.isHorizontal() ? piece.start().x() : piece.start().y());

  /** Joins the routes to each load, which overlap where they share a trunk. */
  static Track of(Wire wire, List<List<Point>> routes) {
    List<Segment> pieces = new ArrayList<>();
    for (List<Point> route : routes) {
      for (int next = 1; next < route.size(); next++) {
        Point from = route.get(next - 1);
        Point to = route.get(next);
        // Rounding may leave the ends of a straight piece a pixel apart.
        Point corner = new Point(to.x(), from.y());
        add(from, corner, pieces);
        add(corner, to, pieces);
      }
    }
    List<Segment> segments = merged(pieces);
    return new Track(wire, segments, routes.size() > 1 ? junctions(segments) : List.of());
  }

  private static void add(Point a, Point b, List<Segment> pieces) {
    if (!a.equals(b)) {
      pieces.add(a.x() < b.x() || a.y() < b.y() ? new Segment(a, b) : new Segment(b, a));
    }
  }

  private static List<Segment> merged(List<Segment> pieces) {
    pieces.sort(BY_LINE);
    List<Segment> merged = new ArrayList<>();
    for (Segment piece : pieces) {
      Segment last = merged.isEmpty() ? null : merged.getLast();
      if (last == null
          || last.isHorizontal() != piece.isHorizontal()
          || !holds(last, piece.start())) {
        merged.add(piece);
      } else if (!holds(last, piece.end())) {
        merged.set(merged.size() - 1, new Segment(last.start(), piece.end()));
      }
    }
    return merged;
  }

  private static boolean holds(Segment segment, Point point) {
    return segment.start().x() <= point.x()
        && point.x() <= segment.end().x()
        && segment.start().y() <= point.y()
        && point.y() <= segment.end().y();
  }

  /** Where a horizontal and a vertical piece touch, and not just at a corner. */
  private static List<Point> junctions(List<Segment> segments) {
    List<Point> junctions = new ArrayList<>();
    List<Segment> vertical = segments.stream().filter(piece -> !piece.isHorizontal()).toList();
    for (Segment across : segments.subList(vertical.size(), segments.size())) {
      for (Segment down : vertical) {
        Point point = new Point(down.start().x(), across.start().y());
        if (holds(across, point)
            && holds(down, point)
            && !(endsAt(across, point) && endsAt(down, point))) {
          junctions.add(point);
        }
      }
    }
    return junctions;
  }

  private static boolean endsAt(Segment segment, Point point) {
    return segment.start().equals(point) || segment.end().equals(point);
  }
}
