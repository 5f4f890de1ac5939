package weft.elaborate.process;

/** A variable that lives only during one run of a block or call, and so never stores anything. */
public final class Temporary implements Location {
  final Slot slot;

  Temporary(Slot slot) {
    this.slot = slot;
  }

  @Override
  public int width() {
    return slot.width;
  }
}
