package weft.device;

import weft.netlist.Instance;

/**
 * The multiplexers that join neighbouring LUTs at no cost in LUTs. One of level 1 chooses between
 * two LUTs, and one of a higher level between two of the level below. Nothing else reads those two.
 */
public interface WideMultiplexers {
  int levels();

  /** What each level adds to the delay of the LUTs, in picoseconds. */
  int delay();

  /** The primitive that gives {@code high} while {@code select} is 1. */
  Instance primitive(int level, int select, int low, int high);
}
