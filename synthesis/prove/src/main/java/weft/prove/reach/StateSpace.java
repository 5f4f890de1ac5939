package weft.prove.reach;

import org.jspecify.annotations.Nullable;
import weft.prove.logic.Trit;

/** Which inputs of a graph hold state. The others are free in every step. */
@FunctionalInterface
public interface StateSpace {
  /**
   * How one bit of state behaves.
   *
   * @param next the literal that it takes in a step
   * @param start 0, 1, or X for either
   */
  record Bit(int next, Trit start) {}

  /** The bit that an input node holds, the same at each call; null if it is free. */
  @Nullable Bit bit(int node);
}
