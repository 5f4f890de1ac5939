package weft.vhdl.value;

/** An index range. The bounds of an enumeration index are positions. It may be null. */
public record Bounds(long left, long right, boolean ascending) {
  /** {@code length - 1 downto 0}. */
  public static Bounds downToZero(int length) {
    return new Bounds(length - 1L, 0, false);
  }

  /** {@code first to first + length - 1}. */
  public static Bounds upFrom(long first, int length) {
    return new Bounds(first, first + length - 1, true);
  }

  public long low() {
    return ascending ? left : right;
  }

  public long high() {
    return ascending ? right : left;
  }

  /** The number of indices, or {@link Integer#MAX_VALUE} if there are more. */
  public int length() {
    if (high() < low()) {
      return 0;
    }
    long distance = high() - low();
    return distance < 0 || distance >= Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) distance + 1;
  }

  public boolean contains(long index) {
    return low() <= index && index <= high();
  }

  /** How far an index is from the left bound. */
  public long offsetOf(long index) {
    return ascending ? index - left : left - index;
  }

  /** The index at a distance from the left bound. */
  public long indexAt(long offset) {
    return ascending ? left + offset : left - offset;
  }

  /** The range with this left bound and direction, and another length. */
  public Bounds withLength(int length) {
    return new Bounds(left, indexAt(length - 1L), ascending);
  }

  public Bounds reversed() {
    return new Bounds(right, left, !ascending);
  }

  @Override
  public String toString() {
    return left + (ascending ? " to " : " downto ") + right;
  }
}
