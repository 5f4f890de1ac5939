package weft.tcl;

import org.jspecify.annotations.Nullable;

/**
 * An option with its value, or a word that is no option.
 *
 * @param option null for a plain word
 * @param text the word or value; empty for a flag
 */
public record Argument(@Nullable Option<?> option, String text) {}
