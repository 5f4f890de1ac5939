package weft.lint.outline;

import java.util.List;
import weft.base.Span;

/**
 * One instance as it is written.
 *
 * @param span its first token
 * @param nameSpan where elaboration places it
 * @param isPositional whether some port is connected by position
 * @param isComplete whether every port is connected, and no connection is empty
 * @param openInputs the inputs that have neither a connection nor a default
 */
public record Instantiation(
    Span span,
    Span nameSpan,
    String name,
    String unitName,
    boolean isPositional,
    boolean isComplete,
    List<String> openInputs) {}
