package weft.analyst.draw;

import java.util.List;
import weft.canvas.Shape;

/** What a view adds to the symbol of an item. */
public record Decoration(Shape shape, String legend, String note, List<String> marks) {}
