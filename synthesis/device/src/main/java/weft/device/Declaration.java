package weft.device;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import weft.netlist.Direction;

/**
 * The ports and parameters of one primitive.
 *
 * @param ports in the order of positional connection
 * @param defaults each parameter's default as a Verilog literal, which also gives its type
 * @param clocks the inputs that take a clock
 * @param packagePins the pins that connect straight to a port of the chip
 */
public record Declaration(
    String name,
    List<Terminal> ports,
    Map<String, String> defaults,
    List<String> clocks,
    List<String> packagePins) {

  /** One port. */
  public record Terminal(String name, Direction direction, int width) {}

  /** A module with an empty body. */
  public String verilog() {
    StringBuilder text = new StringBuilder("module " + name + " (");
    String separator = "\n";
    for (Terminal port : ports) {
      text.append(separator)
          .append("    ")
          .append(port.direction().name().toLowerCase(Locale.ROOT));
      text.append(port.width() > 1 ? range(port.width()) : "").append(' ').append(port.name());
      separator = ",\n";
    }
    text.append("\n);\n");
    for (Map.Entry<String, String> parameter : defaults.entrySet()) {
      text.append("  parameter").append(typeOf(parameter.getValue())).append(' ');
      text.append(parameter.getKey()).append(" = ").append(parameter.getValue()).append(";\n");
    }
    return text.append("endmodule\n").toString();
  }

  /** Strings and plain integers leave a parameter untyped, so that it takes what it is given. */
  private static String typeOf(String literal) {
    if (literal.startsWith("\"")) {
      return "";
    }
    int tick = literal.indexOf('\'');
    if (tick > 0) {
      return range(Integer.parseInt(literal, 0, tick, 10));
    }
    return literal.contains(".") ? " real" : "";
  }

  private static String range(int width) {
    return " [" + (width - 1) + ":0]";
  }
}
