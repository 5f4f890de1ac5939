package weft.optimize.memory;

import weft.device.RamUse;
import weft.netlist.Clock;
import weft.netlist.Signal;

/**
 * A clocked read of 2^{@code span} neighbouring words, in nets of the netlist being built.
 *
 * @param address the number of the group of words
 * @param output its registers; their constants are those of the words, lowest address first
 */
record BlockRead(Clock clock, Signal address, int span, RamUse.Output output) {
  int enable() {
    return output.latch().enable();
  }
}
