package weft.formats;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Range;

/**
 * How EDIF spells the ports of one module.
 *
 * @param splitsBuses whether each bit of a bus is a port of its own
 * @param busFormat such as {@code %u<%i>}
 * @param scalarFormat such as {@code %d_n}
 */
record PortStyle(boolean splitsBuses, String busFormat, String scalarFormat) {
  /** The style that resolved attributes ask for, the later of them first. */
  static PortStyle of(Attributes attributes) {
    return new PortStyle(
        attributes.isOn("syn_noarrayports"),
        text(attributes.find("syn_edif_bit_format"), "%n[%i]"),
        text(attributes.find("syn_edif_scalar_format"), "%n"));
  }

  private static String text(@Nullable Attribute format, String usual) {
    return format == null ? usual : format.value().asText();
  }

  /** The name of a port without its indices. */
  String stem(String port, Range range) {
    return spelt(range.scalar() ? scalarFormat : busFormat.replaceFirst(".%[iI].", ""), port, "");
  }

  /** The name of a whole port. */
  String whole(String port, Range range) {
    return range.scalar()
        ? stem(port, range)
        : spelt(busFormat, port, range.left() + ":" + range.right());
  }

  /** The name of one bit of a bus. */
  String bit(String port, Range range, int bit) {
    return spelt(busFormat, port, Integer.toString(range.index(bit)));
  }

  private static String spelt(String format, String port, String indices) {
    String name =
        switch (Character.toLowerCase(format.charAt(1))) {
          case 'u' -> port.toUpperCase(Locale.ROOT);
          case 'd' -> port.toLowerCase(Locale.ROOT);
          default -> port;
        };
    return name + format.substring(2).replaceFirst("%[iI]", indices);
  }
}
