package weft.logic;

/**
 * Says that an input of a graph is computed outside it (by a carry chain, a LUT RAM or an
 * instantiated cell) from one of its outputs, in {@code delay} picoseconds.
 */
public record Arc(int output, int input, int delay) {}
