package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some columns of a read, as a block can serve them.
 *
 * @param results for each of {@code columns}, the nets that show what was read at the last edge
 * @param address the register before the read; null if the one after it is used
 */
record SyncRead(
    Array.Read read,
    Timing timing,
    IntList columns,
    List<IntList> results,
    @Nullable RegisteredAddress address) {

  /** The read that an address register makes synchronous. */
  static SyncRead of(Array.Read read, Timing timing, RegisteredAddress address) {
    List<IntList> results = new ArrayList<>();
    for (int column : read.columns()) {
      results.add(IntList.of(read.output().get(column)));
    }
    return new SyncRead(read, timing, read.columns(), results, address);
  }
}
