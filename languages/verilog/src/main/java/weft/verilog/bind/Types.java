package weft.verilog.bind;

import weft.netlist.Range;

/** The built-in integral types. */
public final class Types {
  /** The most bits in a vector or in the value of an expression. */
  public static final int MAX_VECTOR_BITS = 1 << 24;

  /** The most bits in an unpacked array. */
  static final int MAX_ARRAY_BITS = 1 << 28;

  public static final Type LOGIC = new Type.Scalar(true, false);
  public static final Type BIT = new Type.Scalar(false, false);
  public static final Type INTEGER = vector(32, true);
  public static final Type INT = twoState(32, true);
  public static final Type BYTE = twoState(8, true);

  private Types() {}

  /** {@code logic [width-1:0]}. */
  public static Type vector(int width, boolean signed) {
    return new Type.PackedArray(LOGIC, Range.of(width - 1, 0), signed, width);
  }

  /** {@code bit [width-1:0]}. */
  static Type twoState(int width, boolean signed) {
    return new Type.PackedArray(BIT, Range.of(width - 1, 0), signed, width);
  }
}
