package weft.optimize.memory;

import weft.netlist.Clock;
import weft.netlist.Register;
import weft.netlist.Signal;

/**
 * When a block reads, in nets of the source netlist.
 *
 * @param enables it reads at the edges where any of these is 1
 * @param ofAddress the source registers the address, not the data, so a write shows at once
 */
record Timing(Clock clock, Signal enables, boolean ofAddress) {
  static Timing ofData(Register register) {
    return new Timing(register.clock(), Signal.of(register.enable()), false);
  }
}
