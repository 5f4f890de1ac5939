package weft.prove.algebra;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A ripple adder in the graph.
 *
 * @param carries into each place, and last out of the top one
 */
record Adder(IntList a, IntList b, IntList carries, IntList sums) {
  /** One sum bit of an adder. */
  record Place(Adder adder, int index) {}

  /** Readings of the operands whose true sum is so small that the low sum bits hold all of it. */
  record Exact(Numeral a, Numeral b, Range range) {}
}
