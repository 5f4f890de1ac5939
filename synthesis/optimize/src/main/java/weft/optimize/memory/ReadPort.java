package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.netlist.Signal;

/**
 * Reads that one port can serve: of one word, or of up to 2^{@code span} neighbouring words at
 * once.
 *
 * @param address the number of the group of words, in nets of the source netlist
 */
record ReadPort(Timing timing, Signal address, int span, List<SyncRead> reads) {

  /** Reads are neighbours if they differ only in constant low address bits. */
  private record Neighbourhood(Timing timing, int constantBits, Signal rest) {}

  static List<ReadPort> group(List<SyncRead> reads) {
    Map<Neighbourhood, List<SyncRead>> groups = new LinkedHashMap<>();
    for (SyncRead read : reads) {
      Signal address = read.read().address();
      int low = Math.min(BitLogic.constantLowBits(address), WriteMerger.WIDEST_SPAN);
      Signal rest = address.slice(0, Math.max(low, address.unsignedWidth())).from(low);
      groups
          .computeIfAbsent(new Neighbourhood(read.timing(), low, rest), _ -> new ArrayList<>())
          .add(read);
    }
    List<ReadPort> ports = new ArrayList<>();
    groups.forEach((key, members) -> ports.add(of(key, members)));
    return ports;
  }

  private static ReadPort of(Neighbourhood key, List<SyncRead> reads) {
    int differing = 0;
    for (SyncRead read : reads) {
      differing |=
          lowBits(read, key.constantBits()) ^ lowBits(reads.getFirst(), key.constantBits());
    }
    int span = Signal.bitsToNumber(differing + 1);
    return new ReadPort(key.timing(), reads.getFirst().read().address().from(span), span, reads);
  }

  private static int lowBits(SyncRead read, int count) {
    return read.read().address().slice(0, count).toNumber(false).intValue();
  }

  /** Which word of the group a read takes. */
  int word(SyncRead read) {
    return lowBits(read, span);
  }

  IntList columns() {
    IntList columns = new IntArrayList();
    reads.forEach(read -> columns.addAll(read.columns()));
    return columns;
  }
}
