package weft.canvas;

import java.util.List;

/**
 * A net or bus from an output pin to input pins, all by their ids.
 *
 * @param id what a click on it selects
 * @param marks classes for the style sheet
 */
public record Wire(String id, int width, String from, List<String> to, List<String> marks) {}
