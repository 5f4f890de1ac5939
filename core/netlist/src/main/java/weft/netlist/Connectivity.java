package weft.netlist;

import org.jspecify.annotations.Nullable;

/** Looks from a net back to the cell that drives it, in a finished or a growing netlist. */
public interface Connectivity {
  /** What {@link #driverIndex} gives for a constant or a wire that is still being built. */
  int NO_CELL = -1;

  /** One more than the highest net. Not every lower number need be in use. */
  int netCount();

  int cellCount();

  Cell cell(int index);

  Origin origin(int index);

  /** The net of bit 0 of a cell; the others follow it. */
  int firstNet(int index);

  int driverIndex(int net);

  default @Nullable Cell driver(int net) {
    int index = driverIndex(net);
    return index == NO_CELL ? null : cell(index);
  }

  /** Which output bit of its driver a net is. */
  default int bitOf(int net) {
    return net - firstNet(driverIndex(net));
  }

  default Signal output(int index) {
    int first = firstNet(index);
    return Signal.generate(cell(index).width(), i -> first + i);
  }
}
