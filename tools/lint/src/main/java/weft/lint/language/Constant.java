package weft.lint.language;

import org.jspecify.annotations.Nullable;
import weft.base.Span;

/**
 * A string or a whole number, written in place or as a parameter.
 *
 * @param parameter the name under which a configuration can change it, if it is one
 */
record Constant(String text, boolean isNumber, @Nullable String parameter, Span span) {}
