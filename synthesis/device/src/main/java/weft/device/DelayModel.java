package weft.device;

import weft.netlist.Instance;

/** Estimated delays of a part, in picoseconds. */
public interface DelayModel {
  /** From a typical input of a LUT to its output. */
  int lutDelay();

  /** From a driver over general routing to one of so many loads. */
  int wireDelay(int fanout);

  /** Whether a pin is reached over a dedicated wire with no delay, as a carry input is. */
  boolean isDedicated(Instance instance, String pin);

  /** The arcs of a primitive or black box. */
  CellTiming timing(Instance instance);
}
