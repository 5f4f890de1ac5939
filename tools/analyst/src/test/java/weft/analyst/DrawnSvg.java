package weft.analyst;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** An exported drawing as a reader sees it: frames, pins, texts and lines. */
final class DrawnSvg {
  private static final Pattern PIECE = Pattern.compile("M(-?\\d+) (-?\\d+)([HV])(-?\\d+)");

  /** A rectangle with its borders; a piece of wire is one with no width or no height. */
  record Area(int left, int top, int right, int bottom) {
    boolean touches(Area other) {
      return left <= other.right
          && other.left <= right
          && top <= other.bottom
          && other.top <= bottom;
    }

    boolean overlaps(Area other) {
      return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    boolean holds(Area other) {
      return left <= other.left
          && other.right <= right
          && top <= other.top
          && other.bottom <= bottom;
    }

    /** Whether two pieces run along each other, and not just across. */
    boolean runsAlong(Area other) {
      return touches(other) && (top == bottom) == (other.top == other.bottom);
    }
  }

  record Symbol(String id, List<String> classes, Area frame) {}

  /** A pin with the class and text of its tag, and the net that a label names. */
  record Terminal(String id, boolean isOutput, Area at, String tagKind, String tag, String net) {}

  record Line(String id, List<Area> pieces) {
    boolean reaches(Terminal pin) {
      return pieces.stream().anyMatch(piece -> piece.touches(pin.at()));
    }
  }

  final List<Symbol> symbols = new ArrayList<>();
  final List<Terminal> pins = new ArrayList<>();
  final List<Line> lines = new ArrayList<>();
  final String text;

  DrawnSvg(String svg) throws Exception {
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getDocumentElement();
    text = root.getTextContent();
    for (Element group : children(root, "g")) {
      List<String> classes = List.of(group.getAttribute("class").split(" ", -1));
      String id = group.getAttribute("data-id");
      switch (classes.getFirst()) {
        case "node" -> symbols.add(new Symbol(id, classes, area(group.getAttribute("data-frame"))));
        case "pin" -> pins.add(pin(group, classes.contains("out")));
        case "wire" ->
            lines.add(new Line(id, pieces(children(group, "path").getFirst().getAttribute("d"))));
        default -> {}
      }
    }
  }

  private static List<Element> children(Element parent, String name) {
    NodeList found = parent.getElementsByTagName(name);
    return IntStream.range(0, found.getLength())
        .mapToObj(index -> (Element) found.item(index))
        .toList();
  }

  private static Area area(String numbers) {
    int[] values =
        Arrays.stream((numbers + " 0 0").split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    return new Area(values[0], values[1], values[0] + values[2], values[1] + values[3]);
  }

  private static Terminal pin(Element group, boolean isOutput) {
    List<Element> texts =
        children(group, "text").stream()
            .filter(text -> !text.getAttribute("class").matches("pin-name|width"))
            .toList();
    Element tag = texts.isEmpty() ? null : texts.getFirst();
    List<Element> titles = tag == null ? List.of() : children(tag, "title");
    List<Element> labels = children(group, "g");
    return new Terminal(
        group.getAttribute("data-id"),
        isOutput,
        area(group.getAttribute("data-at")),
        tag == null ? "" : tag.getAttribute("class"),
        tag == null ? "" : (titles.isEmpty() ? tag : titles.getFirst()).getTextContent(),
        labels.isEmpty() ? "" : labels.getFirst().getAttribute("data-id"));
  }

  private static List<Area> pieces(String path) {
    assertThat(PIECE.matcher(path).replaceAll(""))
        .as("what is not horizontal or vertical")
        .isEmpty();
    return PIECE.matcher(path).results().map(DrawnSvg::piece).toList();
  }

  private static Area piece(MatchResult match) {
    int x = Integer.parseInt(match.group(1));
    int y = Integer.parseInt(match.group(2));
    int end = Integer.parseInt(match.group(4));
    return match.group(3).equals("H") ? new Area(x, y, end, y) : new Area(x, y, x, end);
  }
}
