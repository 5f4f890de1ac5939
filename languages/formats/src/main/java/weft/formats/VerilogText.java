package weft.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import weft.base.Bits;
import weft.netlist.Range;
import weft.netlist.Value;
import weft.verilog.lex.KeywordSet;

/** Names and values as Verilog-2005 spells them. */
public final class VerilogText {
  private VerilogText() {}

  /** A name, escaped unless it is a plain identifier in every edition and common simulator. */
  public static String identifier(String name) {
    return isPlain(name) ? name : "\\" + Ascii.visible(name) + " ";
  }

  private static boolean isPlain(String name) {
    if (name.isEmpty() || !(Ascii.isLetter(name.charAt(0)) || name.charAt(0) == '_')) {
      return false;
    }
    for (int i = 1; i < name.length(); i++) {
      if (!Ascii.isWordPart(name.charAt(i))) {
        return false;
      }
    }
    return !isReserved(name);
  }

  private static boolean isReserved(String word) {
    return switch (word) {
      // Words of configurations, which Weft reads as names but other tools do not.
      case "cell", "design", "incdir", "include", "instance", "liblist", "library", "use" -> true;
      // Extensions of Icarus Verilog and built-in classes of Verilator.
      case "bool", "wone", "wreal", "mailbox", "process", "semaphore" -> true;
      default -> KeywordSet.isKeyword(word);
    };
  }

  /** A declaration's range and the blank after it; nothing for a scalar. */
  public static String range(Range range) {
    return range.scalar() ? "" : "[" + range.left() + ":" + range.right() + "] ";
  }

  /** A constant of the same type, width and sign. */
  public static String value(Value value) {
    return switch (value) {
      case Value.Vector _ when Properties.isInteger(value) -> value.asText();
      case Value.Vector(Bits bits, boolean signed) -> sized(bits, signed);
      case Value.Text(String text) -> quoted(text);
      case Value.Real(double number) -> real(number);
    };
  }

  private static String sized(Bits bits, boolean signed) {
    if (bits.width() == 0) {
      return "\"\"";
    }
    String size = bits.width() + (signed ? "'s" : "'");
    if (!bits.isKnown() || bits.width() % 4 != 0) {
      return size + "b" + bits;
    }
    String digits = bits.toUnsigned().toString(16);
    return size + "h" + "0".repeat(bits.width() / 4 - digits.length()) + digits;
  }

  private static String real(double number) {
    if (Double.isFinite(number)) {
      return Double.toString(number);
    }
    return "(" + (Double.isNaN(number) ? 0.0 : Math.signum(number)) + " / 0.0)";
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (byte signedByte : text.getBytes(UTF_8)) {
      int c = Byte.toUnsignedInt(signedByte);
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (Ascii.isPrintable(c)) {
        out.append((char) c);
      } else {
        out.append('\\').append(c >> 6).append((c >> 3) & 7).append(c & 7);
      }
    }
    return out.append('"').toString();
  }
}
