package weft.device;

import weft.netlist.Cell;
import weft.netlist.Instance;

/** Estimated delays of a part, in picoseconds. */
public interface DelayModel {
  /** From a typical input of a LUT to its output. */
  int lutDelay();

  /** From a driver over general routing to one of so many loads. */
  int wireDelay(int fanout);

  /**
   * From a driver to one pin of a primitive, counting dedicated wires and the cells that a placer
   * adds where there is none. A driver that is not mapped yet counts as the LUT it will become.
   */
  default int wireDelay(Cell driver, int fanout, Instance load, String pin) {
    return isDedicated(load, pin) ? 0 : wireDelay(fanout);
  }

  /**
   * Whether a pin is reached over a dedicated wire with no delay, as a carry input or a package pin
   * is.
   */
  boolean isDedicated(Instance instance, String pin);

  /** The arcs of a primitive; none for one that the family does not know. */
  CellTiming timing(Instance instance);

  /** What a flip-flop will cost, for a register that is not mapped yet. */
  int clockToOutput();

  /** The same for a RAM block with no second register, until its data is among the LUTs. */
  default int blockReadDelay() {
    return clockToOutput();
  }

  /** From one bit of an adder to the next. */
  int carryDelay();

  /** What the pad of an input or output port will add. */
  int padDelay(boolean input);
}
