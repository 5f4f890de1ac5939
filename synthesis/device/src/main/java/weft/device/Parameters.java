package weft.device;

import weft.base.Bits;
import weft.netlist.Instance;
import weft.netlist.Value;

/** Reads the parameters of a primitive as numbers and keywords. */
public final class Parameters {
  private Parameters() {}

  /** The low 64 bits of a parameter; the fallback if it is not given as a number. */
  public static long number(Instance instance, String name, long fallback) {
    if (!(instance.parameters().get(name) instanceof Value.Vector(Bits bits, _))) {
      return fallback;
    }
    long number = 0;
    for (int bit = 0; bit < Math.min(bits.width(), Long.SIZE); bit++) {
      number |= bits.get(bit) == Bits.Bit.ONE ? 1L << bit : 0;
    }
    return number;
  }

  /** A parameter that is given as a string, or else the fallback. */
  public static String keyword(Instance instance, String name, String fallback) {
    return instance.parameters().get(name) instanceof Value.Text(String text) ? text : fallback;
  }
}
