package weft.device;

/** What a port of a RAM block shows after an edge at which it writes. */
public enum DuringWrite {
  /** Anything. */
  UNKNOWN,
  /** What it showed before: the write takes the place of a read. */
  HOLD,
  /** The word as it was before the write. */
  OLD,
  /** The word as it is after the write. */
  NEW,
  /** The lanes that are written; the others are unknown. */
  NEW_LANES;

  public boolean showsNew() {
    return this == NEW || this == NEW_LANES;
  }

  /** Whether lanes that are not written are read as usual. */
  public boolean readsOtherLanes() {
    return this == OLD || this == NEW;
  }
}
