package weft.canvas;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The measurements of one symbol. Its frame holds the body and every text, so frames that do not
 * overlap make a drawing in which nothing does. Wires meet the frame, and run on to the body.
 *
 * <pre>
 *           above
 *  tag ───┌────────┐
 *  tag ───┤ inside ├─/─ tag
 *         └────────┘
 *           below
 * </pre>
 */
final class Figure {
  static final int PITCH = 18;
  static final int STUB = 9;
  static final int BUBBLE = 6;
  static final int TAG_PADDING = 4;

  private static final int INSET = 5;
  private static final int PORT_HEIGHT = 16;
  private static final int SELECT_DROP = 10;
  private static final int TAG_OVERHANG = 5;

  private final Node node;
  private final @Nullable Drawing contents;
  private final List<Pin> inputs = new ArrayList<>();
  private final List<Pin> outputs = new ArrayList<>();
  private final List<Pin> selects = new ArrayList<>();
  private final Point bodySize;
  private final Point body;
  private final Point size;
  private final IdentityHashMap<Pin, Integer> heights = new IdentityHashMap<>();

  Figure(Node node, @Nullable Drawing contents) {
    this.node = node;
    this.contents = contents;
    for (Pin pin : node.pins()) {
      (pin.isOutput() ? outputs : pin.role() == Pin.Role.SELECT ? selects : inputs).add(pin);
    }
    bodySize = contents == null ? measureBody() : contents.size();
    Node.Texts texts = node.texts();
    int caption = Math.max(Lettering.width(texts.above()), Lettering.width(texts.below()));
    int overhang = Math.max(0, (caption - bodySize.x()) / 2 + 2);
    int left = Math.max(overhang, Math.max(reach(inputs), reach(selects)));
    int right = Math.max(overhang, reach(outputs));
    body = new Point(left, texts.above().isEmpty() ? TAG_OVERHANG : Lettering.LINE + 3);
    int below = selects.isEmpty() ? 0 : SELECT_DROP + (selects.size() - 1) * PITCH + TAG_OVERHANG;
    below += texts.below().isEmpty() ? 0 : Lettering.LINE + 2;
    size = new Point(left + bodySize.x() + right, body.y() + bodySize.y() + below);
    placePins();
  }

  private Point measureBody() {
    int rows = Math.max(1, Math.max(inputs.size(), outputs.size()));
    int inside = Lettering.width(node.texts().inside());
    int names = widestName(inputs) + widestName(outputs);
    return switch (node.shape()) {
      case INPUT, OUTPUT, INOUT -> new Point(inside + 22, rows * PORT_HEIGHT);
      case ENTRY, EXIT -> new Point(inside + 2 * INSET, PORT_HEIGHT);
      case BUFFER -> new Point(18, Math.max(20, rows * PITCH));
      case AND, OR, XOR -> new Point(32, Math.max(26, rows * PITCH - 4));
      case OPERATOR -> new Point(2 * PITCH, Math.max(2, rows) * PITCH);
      case MULTIPLEXER -> new Point(Math.max(20, names + 2 * INSET), rows * PITCH + PITCH);
      case JOIN -> new Point(names + 2 * INSET, rows * PITCH);
      case REGISTER, MACHINE, MEMORY, TABLE, PRIMITIVE, INSTANCE, BLACK_BOX, GROUP ->
          new Point(
              Math.max(40, Math.max(inside + 4 * INSET, names + 5 * INSET)),
              header() + rows * PITCH + 2 * INSET);
    };
  }

  /** The height of the title in a box. */
  int header() {
    boolean isBox = !node.shape().isPort() && !node.shape().isGate();
    return isBox && contents == null && !node.texts().inside().isEmpty() ? PITCH + 2 : 0;
  }

  private static int widestName(List<Pin> pins) {
    int widest = 0;
    for (Pin pin : pins) {
      widest =
          Math.max(
              widest, Lettering.width(pin.name()) + (pin.role() == Pin.Role.CLOCK ? INSET : 0));
    }
    return widest;
  }

  /** How far the stubs and tags of one side stand out. */
  private static int reach(List<Pin> pins) {
    int reach = 0;
    for (Pin pin : pins) {
      int text =
          pin.tag().text().isEmpty() ? 0 : Lettering.width(pin.tag().text()) + 2 * TAG_PADDING;
      reach = Math.max(reach, stubLength(pin) + text);
    }
    return reach;
  }

  /** From the body to where a pin's tag begins. A bus shows its width at its source. */
  static int stubLength(Pin pin) {
    boolean showsWidth = pin.isOutput() && pin.width() > 1;
    int mark = showsWidth ? Lettering.width(Integer.toString(pin.width())) + 2 : 0;
    return STUB + mark + (pin.inverted() ? BUBBLE : 0);
  }

  private void placePins() {
    for (List<Pin> side : List.of(inputs, outputs)) {
      boolean hangsFromTop = header() > 0 || node.shape() == Shape.REGISTER;
      int first =
          hangsFromTop
              ? header() + INSET + PITCH / 2
              : (bodySize.y() - (side.size() - 1) * PITCH) / 2;
      for (int row = 0; row < side.size(); row++) {
        Pin pin = side.get(row);
        int height = contents == null ? first + row * PITCH : contents.heightOfEdge(pin);
        heights.put(pin, body.y() + height);
      }
    }
    for (int row = 0; row < selects.size(); row++) {
      heights.put(selects.get(row), body.y() + bodySize.y() + SELECT_DROP + row * PITCH);
    }
  }

  Node node() {
    return node;
  }

  @Nullable Drawing contents() {
    return contents;
  }

  Point size() {
    return size;
  }

  /** The top left corner of the body within the frame. */
  Point body() {
    return body;
  }

  Point bodySize() {
    return bodySize;
  }

  /** Where a pin's wire meets the frame. */
  Point port(Pin pin) {
    return new Point(pin.isOutput() ? size.x() : 0, Objects.requireNonNull(heights.get(pin)));
  }

  /** Where a pin's wire comes level with the body's side. */
  Point root(Pin pin) {
    return new Point(body.x() + (pin.isOutput() ? bodySize.x() : 0), port(pin).y());
  }

  /**
   * The corners from the root on. They end under the body, which hides what a curve leaves over.
   */
  List<Point> lead(Pin pin) {
    Point root = root(pin);
    if (pin.role() == Pin.Role.SELECT) {
      int x = body.x() + bodySize.x() * (selects.indexOf(pin) + 1) / (selects.size() + 1);
      return List.of(root, new Point(x, root.y()), new Point(x, body.y() + bodySize.y() / 2 + 3));
    }
    int depth = node.shape().isGate() ? bodySize.x() / 3 : 0;
    return List.of(root, new Point(root.x() + (pin.isOutput() ? -depth : depth), root.y()));
  }
}
