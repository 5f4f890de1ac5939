package weft.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import weft.base.Bits;
import weft.netlist.Direction;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.Value;

/** Values and types as VHDL-93 spells them. */
final class VhdlText {
  private VhdlText() {}

  static String mode(Direction direction) {
    return switch (direction) {
      case INPUT -> "in";
      case OUTPUT -> "out";
      case INOUT -> "inout";
    };
  }

  static String logicType(Range range) {
    if (range.scalar()) {
      return "std_logic";
    }
    String direction = range.ascending() ? " to " : " downto ";
    return "std_logic_vector(" + range.left() + direction + range.right() + ")";
  }

  static String element(String vector, Range range, int bit) {
    return range.scalar() ? vector : vector + "(" + range.index(bit) + ")";
  }

  /** The type of a generic, as the vendors' libraries have it. */
  static String type(Value value) {
    return switch (value) {
      case Value.Vector _ when Properties.isInteger(value) -> "integer";
      case Value.Vector(Bits bits, _) ->
          bits.width() == 1 ? "bit" : "bit_vector(" + (bits.width() - 1) + " downto 0)";
      case Value.Text _ -> "string";
      case Value.Real _ -> "real";
    };
  }

  /** A constant of that type. Unknown bits become 0. */
  static String value(Value value) {
    return switch (value) {
      case Value.Vector _ when Properties.isInteger(value) -> value.asText();
      case Value.Vector(Bits bits, _) -> bitString(Signal.of(bits).unknownAsZero().toBits());
      case Value.Text(String text) -> quoted(text);
      case Value.Real(double number) ->
          Double.toString(
              Double.isNaN(number) ? 0 : Math.clamp(number, -Double.MAX_VALUE, Double.MAX_VALUE));
    };
  }

  private static String bitString(Bits bits) {
    if (bits.width() == 1) {
      return "'" + bits + "'";
    }
    if (bits.width() == 0 || bits.width() % 4 != 0) {
      return "\"" + bits + "\"";
    }
    String digits = bits.toUnsigned().toString(16).toUpperCase(Locale.ROOT);
    return "X\"" + "0".repeat(bits.width() / 4 - digits.length()) + digits + "\"";
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (byte signedByte : text.getBytes(UTF_8)) {
      int c = Byte.toUnsignedInt(signedByte);
      if (Ascii.isPrintable(c)) {
        out.append(c == '"' ? "\"\"" : String.valueOf((char) c));
      } else {
        out.append("\" & character'val(").append(c).append(") & \"");
      }
    }
    return out.append('"').toString();
  }

  /** A generic or port clause, or nothing if it would be empty. */
  static String clause(String indent, String keyword, List<String> declarations) {
    if (declarations.isEmpty()) {
      return "";
    }
    String inner = "\n" + indent + "  ";
    return indent + keyword + " (" + inner + String.join(";" + inner, declarations) + ");\n";
  }
}
