package weft.netlist;

import weft.base.Bits.Bit;

/** The constant nets. Every other net is an output bit of a cell. */
public final class Net {
  public static final int ZERO = 0;
  public static final int ONE = 1;
  public static final int X = 2;
  public static final int Z = 3;

  /** The lowest net that a cell drives. */
  public static final int FIRST_DRIVEN = 4;

  private static final Bit[] BITS = Bit.values();

  private Net() {}

  public static int of(boolean value) {
    return value ? ONE : ZERO;
  }

  public static int of(Bit bit) {
    return bit.ordinal();
  }

  public static boolean isConstant(int net) {
    return net < FIRST_DRIVEN;
  }

  /** Whether the net is the constant 0 or 1. */
  public static boolean isKnown(int net) {
    return net <= ONE;
  }

  /** Whether the net is the constant X or Z. */
  public static boolean isUnknown(int net) {
    return net == X || net == Z;
  }

  /** The value of a constant net. */
  public static Bit toBit(int net) {
    return BITS[net];
  }
}
