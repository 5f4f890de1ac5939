package weft.analyst.draw;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.analyst.model.Item;
import weft.canvas.Diagram;
import weft.canvas.Node;
import weft.canvas.Shape;

/**
 * A symbol whose pins are not yet wired.
 *
 * @param items what it stands for
 */
record Block(
    String id,
    Shape shape,
    Node.Texts texts,
    List<Lead> leads,
    List<String> marks,
    List<Item> items,
    @Nullable Diagram contents) {}
