package weft.canvas;

import org.jspecify.annotations.Nullable;

/** The outlines of the symbols, as SVG paths in a box from the origin to a width and height. */
final class Outlines {
  private static final int TIP = 7;
  private static final int SLOPE = 10;
  private static final int SECOND_BACK = 4;

  private Outlines() {}

  /** Null for a shape that is a rectangle. */
  static @Nullable String of(Shape shape, Point at, Point size) {
    int w = size.x();
    int h = size.y();
    int half = h / 2;
    String outline =
        switch (shape) {
          case INPUT, OUTPUT ->
              steps("h", w - TIP, "l", TIP, half, "l", -TIP, half, "h", TIP - w, "z");
          case INOUT ->
              steps(
                  "m",
                  TIP,
                  0,
                  "h",
                  w - 2 * TIP,
                  "l",
                  TIP,
                  half,
                  "l",
                  -TIP,
                  half,
                  "h",
                  2 * TIP - w,
                  "l",
                  -TIP,
                  -half,
                  "z");
          case AND -> steps("h", w / 2, "a", w / 2, half, 0, 0, 1, 0, h, "h", -w / 2, "z");
          case OR -> shield(w, h);
          case XOR -> steps("m", SECOND_BACK, 0) + shield(w - SECOND_BACK, h);
          case BUFFER -> steps("l", w, half, "l", -w, half, "z");
          case MULTIPLEXER -> steps("l", w, SLOPE, "v", h - 2 * SLOPE, "l", -w, SLOPE, "z");
          case OPERATOR,
              REGISTER,
              MACHINE,
              MEMORY,
              TABLE,
              PRIMITIVE,
              INSTANCE,
              BLACK_BOX,
              GROUP,
              JOIN,
              ENTRY,
              EXIT ->
              null;
        };
    return outline == null ? null : steps("M", at.x(), at.y()) + outline;
  }

  /** The second back of an exclusive or. */
  static String secondBack(Point at, Point size) {
    return steps("M", at.x(), at.y(), "q", SLOPE, size.y() / 2, 0, size.y());
  }

  static int cornerRadius(Shape shape, Point size) {
    return switch (shape) {
      case OPERATOR -> size.x() / 2;
      case MACHINE -> 9;
      case INSTANCE, BLACK_BOX, GROUP -> 5;
      case ENTRY, EXIT -> 0;
      default -> 3;
    };
  }

  private static String shield(int w, int h) {
    int half = h / 2;
    return steps(
        "q", 3 * w / 4, 0, w, half, "q", -w / 4, half, -w, half, "q", SLOPE, -half, 0, -h, "z");
  }

  /** Joins the commands and numbers of a path. */
  static String steps(Object... parts) {
    StringBuilder path = new StringBuilder();
    boolean followsNumber = false;
    for (Object part : parts) {
      path.append(followsNumber && part instanceof Integer ? " " : "").append(part);
      followsNumber = part instanceof Integer;
    }
    return path.toString();
  }
}
