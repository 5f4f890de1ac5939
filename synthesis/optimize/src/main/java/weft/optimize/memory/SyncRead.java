package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;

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

  /** The word at the start value of the address register; X if there is no such value. */
  Signal firstWord(Array array, Builder builder) {
    Signal first = address == null ? Signal.of(Net.X) : address.atStart(read.address(), builder);
    boolean known = first.isKnown() && first.unsignedWidth() < Integer.SIZE;
    int word = known ? first.toNumber(false).intValue() : -1;
    return Signal.generate(array.cell().wordWidth(), column -> Net.of(array.content(word, column)));
  }
}
