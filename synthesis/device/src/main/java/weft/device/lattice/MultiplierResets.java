package weft.device.lattice;

import java.util.Optional;
import weft.device.DspUse;
import weft.netlist.Net;
import weft.netlist.Value;

/** The one kind of reset that all registers of a Lattice multiplier have. */
public final class MultiplierResets {
  private MultiplierResets() {}

  /** Why the registers of a use cannot be in one block, if they cannot. */
  public static Optional<String> conflict(DspUse use) {
    return has(use, true) && has(use, false)
        ? Optional.of("the resets of a block are all synchronous or all asynchronous")
        : Optional.empty();
  }

  /** The value of {@code RESETMODE}. */
  public static Value mode(DspUse use) {
    return Value.of(has(use, true) ? "ASYNC" : "SYNC");
  }

  private static boolean has(DspUse use, boolean asynchronous) {
    return use.stages().stream()
        .anyMatch(stage -> stage.reset() != Net.ZERO && stage.asynchronous() == asynchronous);
  }
}
