package weft.canvas;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A symbol.
 *
 * @param id what a click on it selects; unique in its diagram
 * @param marks classes for the style sheet, such as {@code slow}; {@code stack} draws it as many
 * @param contents what is drawn inside it, if it is open; then its pins face entries and exits
 *     there
 */
public record Node(
    String id,
    Shape shape,
    Texts texts,
    List<Pin> pins,
    List<String> marks,
    @Nullable Diagram contents) {
  public static final String STACK = "stack";

  /** What is written above, in and below a symbol; any may be empty. */
  public record Texts(String above, String inside, String below) {
    public static Texts inside(String text) {
      return new Texts("", text, "");
    }
  }

  public Node(String id, Shape shape, Texts texts, List<Pin> pins) {
    this(id, shape, texts, pins, List.of(), null);
  }
}
