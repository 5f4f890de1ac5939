package weft.optimize.memory;

import org.jspecify.annotations.Nullable;
import weft.netlist.Clock;

/** What one port of a copy's blocks does: write, read, both or neither. */
record Side(@Nullable WriteGroup writes, @Nullable ReadPort read) {
  static final Side IDLE = new Side(null, null);

  boolean isIdle() {
    return writes == null && read == null;
  }

  /** The port takes 2^span neighbouring words at once. */
  int span() {
    return Math.max(writes == null ? 0 : writes.port().span(), read == null ? 0 : read.span());
  }

  /** The clock, in nets of the source netlist; null if the side is idle. */
  @Nullable Clock clock() {
    if (writes != null) {
      return writes.clock();
    }
    return read == null ? null : read.timing().clock();
  }
}
