package weft.formats.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import weft.base.Span;
import weft.formats.VerilogText;
import weft.netlist.Direction;
import weft.netlist.Net;
import weft.netlist.Signal;

/** Writes one module that was read as structural Verilog, a line for each of its objects. */
final class ModuleText {
  private final ReadModule module;
  private final BiConsumer<String, Span> lines;
  private final Set<String> taken = new HashSet<>();
  private final Map<Integer, String> wires = new HashMap<>();
  private int suffix;

  ModuleText(ReadModule module, BiConsumer<String, Span> lines) {
    this.module = module;
    this.lines = lines;
  }

  void write() {
    List<String> ports =
        module.ports().stream().map(port -> identifier(port.vector().name())).toList();
    ports.forEach(port -> taken.add(plain(port)));
    List<String> instances = module.components().stream().map(cell -> claim(cell.name())).toList();
    lines.accept(
        "module " + identifier(module.name()) + " (" + String.join(", ", ports) + ");",
        module.span());
    for (ReadModule.Terminal port : module.ports()) {
      String direction = port.direction().name().toLowerCase(Locale.ROOT);
      lines.accept(
          "  "
              + direction
              + " "
              + VerilogText.range(port.vector().range())
              + identifier(port.vector().name())
              + ";",
          port.vector().span());
    }
    // The first port on a wire is that wire, and a two-way port can be nothing less.
    for (Direction direction : List.of(Direction.INPUT, Direction.INOUT, Direction.OUTPUT)) {
      module.ports().stream().filter(port -> port.direction() == direction).forEach(this::attach);
    }
    List<ReadModule.Vector> named =
        module.names().stream().filter(name -> taken.add(plain(identifier(name.name())))).toList();
    for (int index = 0; index < instances.size(); index++) {
      ReadModule.Component cell = module.components().get(index);
      lines.accept("  " + instance(cell, instances.get(index)), cell.span());
    }
    for (ReadModule.Vector name : named) {
      lines.accept(
          "  wire "
              + VerilogText.range(name.range())
              + identifier(name.name())
              + " = "
              + expression(name.wires())
              + ";",
          name.span());
    }
    lines.accept("endmodule", module.span());
  }

  private void attach(ReadModule.Terminal port) {
    ReadModule.Vector vector = port.vector();
    for (int bit = 0; bit < vector.wires().width(); bit++) {
      int wire = vector.wires().get(bit);
      String own = vector.range().bitName(identifier(vector.name()), bit);
      if (!Net.isConstant(wire) && !wires.containsKey(wire)) {
        wires.put(wire, own);
      } else if (wire != Net.Z) {
        lines.accept("  assign " + own + " = " + wire(wire) + ";", vector.span());
      }
    }
  }

  private String instance(ReadModule.Component cell, String name) {
    String gate =
        cell.type().startsWith("$")
            ? YosysGates.verilog(cell, module, name, this::expression)
            : null;
    if (gate != null) {
      return gate;
    }
    StringJoiner parameters = new StringJoiner(", ", " #(", ")").setEmptyValue("");
    cell.parameters()
        .forEach(
            (key, value) ->
                parameters.add("." + identifier(key) + "(" + VerilogText.value(value) + ")"));
    StringJoiner pins = new StringJoiner(", ", " (", ");");
    cell.pins()
        .forEach(
            (pin, bits) -> {
              if (!bits.isAll(Net.Z)) {
                // An open bit may be an output's, which no constant can be connected to.
                pins.add(
                    "."
                        + identifier(pin)
                        + "("
                        + expression(
                            bits.map(wire -> wire == Net.Z ? Integer.MAX_VALUE - suffix++ : wire))
                        + ")");
              }
            });
    return identifier(cell.type()) + parameters + " " + name + pins;
  }

  private String expression(Signal bits) {
    List<String> parts = Arrays.stream(bits.reversed().toArray()).mapToObj(this::wire).toList();
    return parts.size() == 1 ? parts.getFirst() : "{" + String.join(", ", parts) + "}";
  }

  /** Declares a wire at its first use, before the line that is being put together. */
  private String wire(int wire) {
    if (Net.isConstant(wire)) {
      return "1'b" + Net.toBit(wire).symbol();
    }
    return wires.computeIfAbsent(
        wire,
        _ -> {
          String name = claim("_" + wire + "_");
          lines.accept("  wire " + name + ";", module.span());
          return name;
        });
  }

  private String claim(String wanted) {
    String name = identifier(wanted);
    while (!taken.add(plain(name))) {
      name = identifier(wanted + "_" + suffix++);
    }
    return name;
  }

  private static String identifier(String name) {
    return VerilogText.identifier(name.isEmpty() ? "_" : name);
  }

  /** An identifier without its escape, which makes no difference to its meaning. */
  private static String plain(String identifier) {
    return identifier.startsWith("\\") ? identifier.substring(1).strip() : identifier;
  }
}
