package weft.device;

import weft.netlist.Instance;
import weft.netlist.Register;

/** A family's flip-flops: either edge, an enable, and one set or reset of either kind. */
public interface FlipFlops {
  /** Whether a synchronous reset acts only while the flip-flop is enabled. */
  boolean resetNeedsEnable();

  /** Whether every flip-flop powers up at 0, so that a start value of 1 is stored inverted. */
  boolean wakesAtZero();

  /** The fewest flip-flops for which an enable or reset net of their own is worth its routing. */
  int smallestControlSet();

  /** The primitive for one bit that has at most one of a reset and a constant load. */
  Instance primitive(Register bit);
}
