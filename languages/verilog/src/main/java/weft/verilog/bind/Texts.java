package weft.verilog.bind;

import weft.netlist.Net;
import weft.netlist.Signal;

/** Strings and reals as constant vectors. */
public final class Texts {
  private Texts() {}

  /** A byte for each character, the first most significant. The empty string is one zero byte. */
  public static Signal toBits(String text) {
    int last = text.length() - 1;
    return Signal.generate(
        Byte.SIZE * Math.max(1, text.length()),
        bit ->
            last < 0 ? Net.ZERO : (text.charAt(last - bit / Byte.SIZE) >> (bit % Byte.SIZE)) & 1);
  }

  /** The characters of a constant, without those that are zero. */
  public static String fromBits(Signal value) {
    StringBuilder text = new StringBuilder();
    int character = 0;
    for (int bit = value.width() - 1; bit >= 0; bit--) {
      character = (character << 1) | (value.get(bit) == Net.ONE ? 1 : 0);
      if (bit % Byte.SIZE == 0 && character != 0) {
        text.append((char) character);
        character = 0;
      }
    }
    return text.toString();
  }

  public static Signal realBits(double value) {
    return Signal.constant(Long.SIZE, Double.doubleToLongBits(value));
  }

  public static double toReal(Signal bits) {
    return Double.longBitsToDouble(bits.toNumber(true).longValue());
  }
}
