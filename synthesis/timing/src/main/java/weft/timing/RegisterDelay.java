package weft.timing;

/** Tightens the paths into or out of a register, in synthesis only. */
public record RegisterDelay(Point register, boolean input, long delay) {}
