package weft.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A diagram with a place for each symbol and a route for each wire. */
public final class Drawing {
  /** A symbol, and the top left corner of its frame. */
  record Placed(Figure figure, Point at) {}

  private final Point size;
  private final List<Placed> symbols;
  private final List<Track> tracks;
  private final Map<String, Placed> byId = new HashMap<>();

  Drawing(Point size, List<Placed> symbols, List<Track> tracks) {
    this.size = size;
    this.symbols = symbols;
    this.tracks = tracks;
    symbols.forEach(placed -> byId.put(placed.figure().node().id(), placed));
  }

  /** The drawing as one {@code svg} element. */
  public String svg(String title, Theme theme) {
    Svg svg = new Svg(size, title, theme);
    new Painter(svg).paint(this, new Point(0, 0));
    return svg.finish();
  }

  Point size() {
    return size;
  }

  List<Placed> symbols() {
    return symbols;
  }

  List<Track> tracks() {
    return tracks;
  }

  @Nullable Placed find(String id) {
    return byId.get(id);
  }

  /** The height of the entry or exit that faces a pin of the box around this drawing. */
  int heightOfEdge(Pin outer) {
    Placed edge = Objects.requireNonNull(find(outer.id()), "an open box lacks an entry or exit");
    return edge.at().y() + edge.figure().port(edge.figure().node().pins().getFirst()).y();
  }
}
