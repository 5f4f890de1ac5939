package weft.flow.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.base.SourceLibrary;
import weft.device.PrimitiveLibrary;
import weft.device.Target;
import weft.formats.VerilogText;
import weft.formats.read.CellLibrary;
import weft.formats.read.CellLibrary.ParameterType;
import weft.formats.read.Restatement;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.netlist.Range;
import weft.netlist.Value;

/** What a netlist may instantiate without defining it: primitives, and its source's black boxes. */
final class NetlistLibrary implements SourceLibrary, CellLibrary {

  /** Yosys leaves this for nextpnr to put in a pad. */
  private static final String YOSYS_TRISTATE =
      "module \\$_TBUF_ (input A, E, output Y); assign Y = E ? A : 1'bz; endmodule\n";

  private final PrimitiveLibrary primitives;
  private final Map<String, SourceFile> modules = new TreeMap<>();
  private final Map<String, Map<String, ParameterType>> parameters = new HashMap<>();

  NetlistLibrary(Target target, Netlist source) {
    primitives = new PrimitiveLibrary(target);
    Map<String, List<Instance>> boxes = new TreeMap<>();
    for (int cell = 0; cell < source.cellCount(); cell++) {
      if (source.cell(cell) instanceof Instance box && box.kind() == Instance.Kind.BLACK_BOX) {
        boxes.computeIfAbsent(box.type(), _ -> new ArrayList<>()).add(box);
      }
    }
    boxes.forEach(this::declare);
    modules.put("$_TBUF_", SourceFile.of("<built-in>/tristate.v", YOSYS_TRISTATE));
  }

  private void declare(String type, List<Instance> uses) {
    Map<String, Instance.Pin> pins = new LinkedHashMap<>();
    Map<String, Value> values = new TreeMap<>();
    for (Instance use : uses) {
      use.pins()
          .forEach(pin -> pins.merge(pin.name(), pin, (a, b) -> a.width() < b.width() ? b : a));
      values.putAll(use.parameters());
    }
    StringJoiner text =
        new StringJoiner(
            ", ", "(* syn_black_box = 1 *)\nmodule " + VerilogText.identifier(type) + " (", ");\n");
    for (Instance.Pin pin : pins.values()) {
      text.add(
          pin.direction().name().toLowerCase(Locale.ROOT)
              + " "
              + VerilogText.range(Range.ofWidth(pin.width()))
              + VerilogText.identifier(pin.name()));
    }
    StringBuilder body = new StringBuilder();
    Map<String, ParameterType> types = new HashMap<>();
    values.forEach(
        (name, value) -> {
          body.append(
              "  parameter "
                  + VerilogText.identifier(name)
                  + " = "
                  + VerilogText.value(value)
                  + ";\n");
          types.put(
              name,
              switch (value) {
                case Value.Text _ -> ParameterType.TEXT;
                case Value.Real _ -> ParameterType.REAL;
                case Value.Vector _ -> ParameterType.NUMBER;
              });
        });
    parameters.put(type, types);
    modules.put(
        type, SourceFile.of("<black box>/" + type + ".v", text + body.toString() + "endmodule\n"));
  }

  /** Adds the modules of a netlist that is not Verilog. */
  void add(Restatement netlist) {
    netlist.modules().forEach(name -> modules.put(name, netlist.verilog()));
  }

  @Override
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>(modules.keySet());
    names.addAll(primitives.names());
    return names;
  }

  @Override
  public @Nullable SourceFile find(String name) {
    return modules.containsKey(name) ? modules.get(name) : primitives.find(name);
  }

  @Override
  public boolean hasPrimitives(SourceFile file) {
    return !modules.containsValue(file) && primitives.hasPrimitives(file);
  }

  @Override
  public boolean has(String cell) {
    return find(cell) != null;
  }

  @Override
  public Map<String, ParameterType> parameters(String cell) {
    return parameters.computeIfAbsent(
        cell, primitive -> PrimitiveParameters.of(primitives, primitive));
  }
}
