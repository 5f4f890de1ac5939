package weft.canvas;

import static weft.canvas.Outlines.steps;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import weft.canvas.Svg.Anchor;

/**
 * Draws wires and then symbols, whose bodies cover the wires' ends. All coordinates are those of
 * the whole drawing, and no group holds another symbol, so each has its own bounding box.
 */
record Painter(Svg svg) {
  private static final int STACK_OFFSET = 3;
  private static final int NAME_INSET = 5;
  private static final int WEDGE = 4;
  private static final int TAG_HEIGHT = 12;
  private static final int ABOVE_WIRE = 7;

  void paint(Drawing drawing, Point origin) {
    Set<String> wiredInputs = new HashSet<>();
    Set<String> wiredOutputs = new HashSet<>();
    for (Track track : drawing.tracks()) {
      wire(track, origin);
      wiredOutputs.add(track.wire().from());
      wiredInputs.addAll(track.wire().to());
    }
    for (Drawing.Placed placed : drawing.symbols()) {
      Figure figure = placed.figure();
      Point at = origin.plus(placed.at());
      symbol(figure, at, pin -> (pin.isOutput() ? wiredOutputs : wiredInputs).contains(pin.id()));
      if (figure.contents() != null) {
        paint(figure.contents(), at.plus(figure.body()));
      }
    }
  }

  private void wire(Track track, Point origin) {
    Wire wire = track.wire();
    StringBuilder path = new StringBuilder();
    for (Track.Segment segment : track.segments()) {
      Point start = origin.plus(segment.start());
      Point end = origin.plus(segment.end());
      path.append(steps("M", start.x(), start.y()));
      path.append(segment.isHorizontal() ? "H" + end.x() : "V" + end.y());
    }
    svg.group(wire.width() > 1 ? "wire bus" : "wire", wire.marks(), wire.id()).enter();
    svg.path("line", path.toString());
    for (Point junction : track.junctions()) {
      svg.circle("junction", origin.plus(junction), wire.width() > 1 ? 3 : 2);
    }
    svg.leave();
  }

  private void symbol(Figure figure, Point at, Predicate<Pin> isWired) {
    Node node = figure.node();
    String classes = "node " + node.shape().word() + (figure.contents() == null ? "" : " open");
    svg.group(classes, node.marks(), node.id());
    svg.set("data-frame", steps(at.x(), at.y(), figure.size().x(), figure.size().y())).enter();
    for (Pin pin : node.pins()) {
      if (!isWired.test(pin)) {
        stub(figure, pin, at);
      }
    }
    body(figure, at.plus(figure.body()));
    texts(figure, at);
    for (Pin pin : node.pins()) {
      pin(figure, pin, at);
    }
    svg.leave();
  }

  private void stub(Figure figure, Pin pin, Point at) {
    StringBuilder path = new StringBuilder();
    Point root = at.plus(figure.root(pin));
    path.append(steps("M", root.x() + outward(pin) * Figure.stubLength(pin), root.y()));
    for (Point corner : figure.lead(pin)) {
      path.append(steps("L", at.x() + corner.x(), at.y() + corner.y()));
    }
    svg.path(pin.width() > 1 ? "stub wide" : "stub", path.toString());
  }

  private static int outward(Pin pin) {
    return pin.isOutput() ? 1 : -1;
  }

  private void body(Figure figure, Point corner) {
    Shape shape = figure.node().shape();
    Point size = figure.bodySize();
    if (figure.node().marks().contains(Node.STACK)) {
      outline("shadow", shape, corner.plus(new Point(STACK_OFFSET, STACK_OFFSET)), size);
    }
    outline("body", shape, corner, size);
    if (shape == Shape.XOR) {
      svg.path("detail", Outlines.secondBack(corner, size));
    }
    if (figure.header() > 0) {
      svg.path("rule", steps("M", corner.x(), corner.y() + figure.header(), "h", size.x()));
    }
  }

  private void outline(String style, Shape shape, Point corner, Point size) {
    String path = Outlines.of(shape, corner, size);
    if (path == null) {
      svg.rectangle(style, corner, size, Outlines.cornerRadius(shape, size));
    } else {
      svg.path(style, path);
    }
  }

  private void texts(Figure figure, Point at) {
    Node.Texts texts = figure.node().texts();
    Shape shape = figure.node().shape();
    Point corner = at.plus(figure.body());
    Point size = figure.bodySize();
    int middle = corner.x() + size.x() / 2;
    svg.text("name", middle, corner.y() - Lettering.LINE / 2 - 2, Anchor.MIDDLE, texts.above());
    svg.text(
        "note",
        middle,
        at.y() + figure.size().y() - Lettering.LINE / 2 + 1,
        Anchor.MIDDLE,
        texts.below());
    if (figure.header() > 0) {
      svg.text("type", middle, corner.y() + figure.header() / 2, Anchor.MIDDLE, texts.inside());
    } else if (shape == Shape.OPERATOR) {
      svg.text("sign", middle, corner.y() + size.y() / 2 + 2, Anchor.MIDDLE, texts.inside());
    } else if (figure.contents() == null) {
      int shift = shape == Shape.INPUT || shape == Shape.OUTPUT ? 2 : 0;
      svg.text("name", middle - shift, corner.y() + size.y() / 2, Anchor.MIDDLE, texts.inside());
    }
  }

  private void pin(Figure figure, Pin pin, Point at) {
    Point root = at.plus(figure.root(pin));
    int out = outward(pin);
    svg.group(pin.isOutput() ? "pin out" : "pin in", List.of(), pin.id());
    svg.set("data-at", steps(root.x(), root.y())).enter();
    Shape shape = figure.node().shape();
    boolean showsName =
        !shape.isGate()
            && !shape.isPort()
            && figure.contents() == null
            && pin.role() != Pin.Role.SELECT;
    int inset = NAME_INSET + (pin.role() == Pin.Role.CLOCK ? NAME_INSET : 0);
    int inner =
        showsName && shape != Shape.MULTIPLEXER ? inset + Lettering.width(pin.name()) + 2 : 0;
    Point corner =
        new Point(root.x() - (pin.isOutput() ? inner : Figure.STUB), root.y() - TAG_HEIGHT / 2);
    svg.rectangle("hit", corner, new Point(inner + Figure.STUB, TAG_HEIGHT), 3);
    if (showsName) {
      svg.text(
          "pin-name",
          root.x() - out * inset,
          root.y(),
          pin.isOutput() ? Anchor.END : Anchor.START,
          pin.name());
    }
    marks(pin, root);
    tag(pin, new Point(root.x() + out * Figure.stubLength(pin), root.y()));
    svg.leave();
  }

  /** The wedge of a clock, the bubble of an inversion and the slash of a bus. */
  private void marks(Pin pin, Point root) {
    int out = outward(pin);
    if (pin.role() == Pin.Role.CLOCK) {
      svg.path(
          "detail",
          steps("M", root.x(), root.y() - WEDGE, "l", WEDGE + 2, WEDGE, "l", -WEDGE - 2, WEDGE));
    }
    if (pin.inverted()) {
      svg.circle(
          "bubble", new Point(root.x() + out * Figure.BUBBLE / 2, root.y()), Figure.BUBBLE / 2);
    }
    if (pin.isOutput() && pin.width() > 1) {
      int x = root.x() + (Figure.stubLength(pin) + (pin.inverted() ? Figure.BUBBLE : 0)) / 2 + 1;
      svg.path("slash", steps("M", x - 2, root.y() + 3, "l", 4, -6));
      svg.text("width", x, root.y() - ABOVE_WIRE - 1, Anchor.MIDDLE, Integer.toString(pin.width()));
    }
  }

  private void tag(Pin pin, Point start) {
    Tag tag = pin.tag();
    Anchor anchor = pin.isOutput() ? Anchor.START : Anchor.END;
    int x = start.x() + outward(pin) * Figure.TAG_PADDING;
    switch (tag.kind()) {
      case ON_WIRE ->
          svg.text(
              pin.isOutput() ? "net-name" : "tap", x, start.y() - ABOVE_WIRE, anchor, tag.text());
      case VALUE -> svg.text("value", x, start.y(), anchor, tag.text());
      case LABEL, OPEN -> {
        svg.group(tag.kind() == Tag.Kind.LABEL ? "label" : "label loose", List.of(), tag.net())
            .enter();
        int width = Lettering.width(tag.text()) + 2 * Figure.TAG_PADDING;
        Point corner =
            new Point(start.x() - (pin.isOutput() ? 0 : width), start.y() - TAG_HEIGHT / 2);
        svg.rectangle("plate", corner, new Point(width, TAG_HEIGHT), TAG_HEIGHT / 2);
        svg.text("label-name", x, start.y(), anchor, tag.text());
        svg.leave();
      }
    }
  }
}
