package weft.timing;

/** A clock by name, with the edges that are meant. */
public record ClockReference(String clock, Edges edges) {}
