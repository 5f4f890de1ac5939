package weft.lint.hardware;

/** One level of a net, or the edge that leads to it. */
public record NetLevel(int net, boolean isHigh) {}
