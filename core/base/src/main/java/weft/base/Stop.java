package weft.base;

/** Unwinds a run whose errors are already reported. Any other exception is a fault in Weft. */
public final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1;

  Stop() {
    super("stopped after reported errors", null, false, false);
  }
}
