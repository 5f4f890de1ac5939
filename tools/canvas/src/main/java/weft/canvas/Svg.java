package weft.canvas;

import java.util.List;

/** Writes SVG. Every name goes through {@link #escape}, so none can become markup. */
final class Svg {
  /** Which point of a text is given. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** From the middle of a line of text to its base. */
  private static final int BASELINE = 3;

  private final StringBuilder out = new StringBuilder();

  Svg(Point size, String title, Theme theme) {
    open("svg").set("xmlns", "http://www.w3.org/2000/svg").set("class", "drawing");
    set("width", size.x())
        .set("height", size.y())
        .set("viewBox", "0 0 " + size.x() + " " + size.y());
    set("role", "img").set("aria-label", title).enter();
    if (theme != Theme.PAGE) {
      out.append("<style>\n").append(theme.styleSheet()).append("</style>\n");
      rectangle("paper", new Point(0, 0), size, 0);
    }
  }

  String finish() {
    return out.append("</svg>\n").toString();
  }

  Svg open(String element) {
    out.append('<').append(element);
    return this;
  }

  Svg set(String attribute, String value) {
    out.append(' ').append(attribute).append("=\"");
    escape(value);
    out.append('"');
    return this;
  }

  Svg set(String attribute, int value) {
    out.append(' ').append(attribute).append("=\"").append(value).append('"');
    return this;
  }

  /** Ends the opening tag of an element with children. */
  void enter() {
    out.append(">\n");
  }

  /** Ends an element with no children. */
  void close() {
    out.append("/>\n");
  }

  /** Starts a group that a click can select. */
  Svg group(String classes, List<String> marks, String id) {
    return open("g")
        .set("class", marks.isEmpty() ? classes : classes + " " + String.join(" ", marks))
        .set("data-id", id);
  }

  void leave() {
    out.append("</g>\n");
  }

  void path(String style, String data) {
    open("path").set("class", style).set("d", data).close();
  }

  void rectangle(String style, Point at, Point size, int radius) {
    open("rect")
        .set("class", style)
        .set("x", at.x())
        .set("y", at.y())
        .set("width", size.x())
        .set("height", size.y());
    if (radius > 0) {
      set("rx", radius);
    }
    close();
  }

  void circle(String style, Point centre, int radius) {
    open("circle")
        .set("class", style)
        .set("cx", centre.x())
        .set("cy", centre.y())
        .set("r", radius)
        .close();
  }

  /** One line whose middle is at the given height. A text that is cut short has a whole tooltip. */
  void text(String style, int x, int y, Anchor anchor, String text) {
    if (text.isEmpty()) {
      return;
    }
    open("text").set("class", style).set("x", x).set("y", y + BASELINE);
    if (anchor != Anchor.START) {
      set("text-anchor", anchor == Anchor.END ? "end" : "middle");
    }
    out.append('>');
    String shown = Lettering.shortened(text);
    escape(shown);
    if (!shown.equals(text)) {
      out.append("<title>");
      escape(text);
      out.append("</title>");
    }
    out.append("</text>\n");
  }

  private void escape(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        // XML cannot hold control characters, not even as references.
        default -> out.append(c < ' ' || c >= '\ufffe' ? '\ufffd' : c);
      }
    }
  }
}
