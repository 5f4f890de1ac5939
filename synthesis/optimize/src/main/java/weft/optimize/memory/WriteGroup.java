package weft.optimize.memory;

import java.util.List;
import weft.netlist.Clock;
import weft.netlist.Memory;

/**
 * The writes of the source that one port makes.
 *
 * @param overridden whether some of them are held back when the other port writes the same bits
 */
record WriteGroup(List<Memory.Write> writes, WritePort port, boolean overridden) {
  Clock clock() {
    return writes.getFirst().clock();
  }

  WriteGroup withPort(WritePort changed) {
    return new WriteGroup(writes, changed, overridden);
  }
}
