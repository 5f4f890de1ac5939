package weft.vhdl.syntax;

import weft.base.Span;

/**
 * A name, a character literal with its quotes, or an operator without them.
 *
 * @param key the form in which it is compared
 */
public record Identifier(Span span, String text, String key) {}
