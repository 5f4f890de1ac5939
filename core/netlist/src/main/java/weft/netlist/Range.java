package weft.netlist;

/**
 * The declared indices of a vector. {@code right} is that of bit 0.
 *
 * @param scalar declared with no range, so that its one bit has no index
 */
public record Range(int left, int right, boolean scalar) {
  public static final Range SCALAR = new Range(0, 0, true);

  public static Range of(int left, int right) {
    return new Range(left, right, false);
  }

  /** {@code [width-1:0]}, or a scalar for one bit. */
  public static Range ofWidth(int width) {
    return width == 1 ? SCALAR : of(width - 1, 0);
  }

  public int width() {
    return Math.abs(left - right) + 1;
  }

  public boolean ascending() {
    return left < right;
  }

  /** The declared index of a bit. */
  public int index(int bit) {
    return ascending() ? right - bit : right + bit;
  }

  /** The name of one bit of a vector, such as {@code count[3]}. */
  public String bitName(String vector, int bit) {
    return scalar ? vector : vector + "[" + index(bit) + "]";
  }
}
