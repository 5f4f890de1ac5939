package weft.elaborate.process;

import weft.netlist.Signal;

/** Something that holds bits which a {@link Place} can name a part of. */
public sealed interface Location permits Storage, Temporary, Location.Fixed {
  int width();

  /** A value that is already computed, and cannot be written. */
  record Fixed(Signal value) implements Location {
    @Override
    public int width() {
      return value.width();
    }
  }
}
