package weft.canvas;

/** A place in a drawing, in pixels from its top left corner. */
record Point(int x, int y) {
  /** The offset keeps two sums that should both end in a half from rounding apart. */
  static Point nearest(double x, double y) {
    return new Point((int) Math.round(x + 0.013), (int) Math.round(y + 0.013));
  }

  Point plus(Point offset) {
    return new Point(x + offset.x, y + offset.y);
  }
}
