package weft.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import weft.base.Bits;
import weft.formats.Wiring.Terminal;
import weft.netlist.EntityHeader;
import weft.netlist.EntityHeader.Part;
import weft.netlist.EntityHeader.TypedPort;
import weft.netlist.Range;

/**
 * The ports of a VHDL entity, and a {@code std_logic} for each of their bits. A port keeps the type
 * that its source gave it; each scalar of another type is converted by one assignment.
 */
final class VhdlPorts {
  private final VhdlIdentifiers identifiers;
  private final String toBits;
  private final String toNumber;
  private final List<String> declarations = new ArrayList<>();
  private final Map<String, List<String>> bitsByPort = new HashMap<>();
  private final Map<String, String> identifiersByPort = new HashMap<>();
  private final StringBuilder signals = new StringBuilder();
  private final StringBuilder conversions = new StringBuilder();

  /** The ports of a module below the top are indexed from 0, as the pins of its instances are. */
  VhdlPorts(Wiring wiring, EntityHeader header, VhdlIdentifiers identifiers, boolean isTop) {
    this.identifiers = identifiers;
    header.generics().forEach(generic -> identifiers.reserve(generic.identifier()));
    header.ports().forEach(port -> identifiers.reserve(port.identifier()));
    this.toBits = identifiers.claim("weft_bits");
    this.toNumber = identifiers.claim("weft_number");
    for (TypedPort typed : header.ports()) {
      Terminal port = wiring.terminal(typed.name());
      if (typed.parts().stream().mapToInt(Part::width).sum() == (port == null ? 0 : port.width())) {
        addTyped(typed, port != null && port.direction().drives());
      }
    }
    for (Terminal port : wiring.terminals()) {
      if (port.width() > 0 && !bitsByPort.containsKey(port.name())) {
        boolean isNatural = Math.min(port.range().left(), port.range().right()) >= 0;
        addPlain(port, isTop && isNatural ? port.range() : Range.ofWidth(port.width()));
      }
    }
  }

  List<String> declarations() {
    return declarations;
  }

  /** The identifier of each port that has no type from the source. */
  Map<String, String> identifiers() {
    return identifiersByPort;
  }

  /** What stands for one bit of a port. */
  String bit(Terminal port, int bit) {
    return Objects.requireNonNull(bitsByPort.get(port.name())).get(bit);
  }

  /** What the architecture must declare for the conversions. */
  String architectureDeclarations() {
    return signals.isEmpty() ? "" : functions() + signals;
  }

  String conversions() {
    return conversions.toString();
  }

  private String functions() {
    return """
        function %1$s (value, width : integer) return std_logic_vector is
          variable bits : std_logic_vector(width - 1 downto 0);
          variable rest : integer := value;
        begin
          for i in bits'reverse_range loop
            bits(i) := std_logic'val(2 + rest mod 2);
            rest := (rest - rest mod 2) / 2;
          end loop;
          return bits;
        end function;

        -- The bits pass through values outside the range while they settle.
        function %2$s (bits : std_logic_vector; low, high : integer) return integer is
          variable value : integer := 0;
        begin
          if low < 0 and bits(bits'left) = '1' then
            value := -1;
          end if;
          for i in bits'range loop
            value := 2 * value + std.standard.boolean'pos(bits(i) = '1');
          end loop;
          if value < low then
            return low;
          elsif value > high then
            return high;
          end if;
          return value;
        end function;

      """
        .formatted(toBits, toNumber);
  }

  private void addPlain(Terminal port, Range range) {
    String name = identifiers.claim(port.name());
    identifiersByPort.put(port.name(), name);
    declarations.add(
        name + " : " + VhdlText.mode(port.direction()) + " " + VhdlText.logicType(range));
    List<String> bits = new ArrayList<>();
    for (int bit = 0; bit < port.width(); bit++) {
      bits.add(VhdlText.element(name, range, bit));
    }
    bitsByPort.put(port.name(), bits);
  }

  private void addTyped(TypedPort port, boolean drives) {
    declarations.add(port.identifier() + " : " + port.mode() + " " + port.subtype());
    List<String> bits = new ArrayList<>();
    for (Part part : port.parts().reversed()) {
      String scalar = port.identifier() + part.selector();
      if (part instanceof EntityHeader.Logic) {
        bits.add(scalar);
        continue;
      }
      Range range = Range.of(part.width() - 1, 0);
      String vector = identifiers.claim(port.name() + part.selector() + "_bits");
      signals.append("  signal %s : %s;\n".formatted(vector, VhdlText.logicType(range)));
      conversions.append(
          "  %s <= %s;\n"
              .formatted(
                  drives ? scalar : vector,
                  drives ? decoded(part, vector) : encoded(part, scalar)));
      for (int bit = 0; bit < part.width(); bit++) {
        bits.add(VhdlText.element(vector, range, bit));
      }
    }
    bitsByPort.put(port.name(), bits);
  }

  private String encoded(Part part, String scalar) {
    return switch (part) {
      case EntityHeader.Logic _ -> scalar;
      case EntityHeader.Counted(_, String type, int bits, _, _) ->
          "%s(%s'pos(%s), %d)".formatted(toBits, type, scalar, bits);
      case EntityHeader.Coded(_, String type, List<Bits> codes) ->
          choices(
              codes.size(),
              position -> "\"" + codes.get(position) + "\"",
              position -> "%s'pos(%s) = %d".formatted(type, scalar, position));
    };
  }

  private String decoded(Part part, String vector) {
    return switch (part) {
      case EntityHeader.Logic _ -> vector;
      case EntityHeader.Counted(_, String type, _, long low, long high) ->
          "%s'val(%s(%s, %s, %s))".formatted(type, toNumber, vector, integer(low), integer(high));
      case EntityHeader.Coded(_, String type, List<Bits> codes) ->
          choices(
              codes.size(),
              position -> "%s'val(%d)".formatted(type, position),
              position -> "%s = \"%s\"".formatted(vector, codes.get(position)));
    };
  }

  /** The lowest integer has no literal. */
  private static String integer(long value) {
    return value <= Integer.MIN_VALUE ? "integer'low" : "" + Math.min(value, Integer.MAX_VALUE);
  }

  /** A conditional value that falls back on the first position. */
  private static String choices(int count, IntFunction<String> value, IntFunction<String> test) {
    StringBuilder text = new StringBuilder();
    for (int position = 1; position < count; position++) {
      text.append(value.apply(position)).append(" when ").append(test.apply(position));
      text.append(" else\n    ");
    }
    return text.append(value.apply(0)).toString();
  }
}
