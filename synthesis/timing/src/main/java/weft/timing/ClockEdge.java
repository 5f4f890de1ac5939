package weft.timing;

/** Numbers the edges of clocks: twice the clock's index, plus one for the falling edge. */
public final class ClockEdge {
  /** Stands for the edge at a port with no delay. */
  public static final int BARE_PORT = -1;

  /** Stands for the edge at a pin with no arc. */
  public static final int UNCLOCKED = -2;

  private ClockEdge() {}

  public static int of(int clock, boolean rising) {
    return 2 * clock + (rising ? 0 : 1);
  }

  public static boolean exists(int edge) {
    return edge >= 0;
  }

  public static int clock(int edge) {
    return edge >> 1;
  }

  public static boolean isRising(int edge) {
    return (edge & 1) == 0;
  }

  static int opposite(int edge) {
    return edge ^ 1;
  }
}
