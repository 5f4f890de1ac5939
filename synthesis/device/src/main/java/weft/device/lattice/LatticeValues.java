package weft.device.lattice;

import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.netlist.Instance;
import weft.netlist.Value;

/** Lattice's library takes numbers as strings too: "0x1F", "0b101" and "12". */
public final class LatticeValues {
  private static final int LONGEST_NUMBER = 8192;

  private LatticeValues() {}

  /** The number that a value stands for, if it is one. */
  public static @Nullable BigInteger number(@Nullable Value value) {
    return switch (value) {
      case Value.Vector(Bits bits, _) -> bits.toUnsigned();
      case Value.Text(String text) when text.length() <= LONGEST_NUMBER -> parse(text);
      case null, default -> null;
    };
  }

  /** The low 64 bits of a parameter; the fallback if it is not given as a number. */
  public static long number(Instance instance, String name, long fallback) {
    BigInteger number = number(instance.parameters().get(name));
    return number == null ? fallback : number.longValue();
  }

  /** A parameter such as "3.5" or 2.08; the fallback unless it is a positive number. */
  static double positive(Instance instance, String name, double fallback) {
    Value value = instance.parameters().get(name);
    String text = value == null ? "" : value.asText().replace('P', '.');
    double number = text.matches("\\d{1,9}(\\.\\d+)?") ? Double.parseDouble(text) : 0;
    return number > 0 ? number : fallback;
  }

  /** A string with a digit for every four bits. */
  public static Value hexadecimal(Bits bits) {
    String digits = bits.toUnsigned().toString(16).toUpperCase(Locale.ROOT);
    return Value.of("0x" + "0".repeat(Math.ceilDiv(bits.width(), 4) - digits.length()) + digits);
  }

  private static @Nullable BigInteger parse(String text) {
    int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : 10;
    try {
      return new BigInteger(text.substring(radix == 10 ? 0 : 2).replace("_", ""), radix);
    } catch (NumberFormatException _) {
      return null;
    }
  }
}
