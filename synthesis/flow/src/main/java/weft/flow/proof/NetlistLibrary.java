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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.base.SourceLibrary;
import weft.device.PrimitiveLibrary;
import weft.device.Target;
import weft.formats.VerilogText;
import weft.formats.read.CellLibrary;
import weft.formats.read.Restatement;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.netlist.Range;
import weft.netlist.Value;

/** What a netlist may instantiate without defining it: primitives, and its source's black boxes. */
final class NetlistLibrary implements SourceLibrary, CellLibrary {
  private static final Pattern DEFAULT = Pattern.compile("(\\w+)\\s*=\\s*(\"|-?\\d+\\.|[^=])");
  private static final Pattern MACRO = Pattern.compile("`(\\w+)");
  private static final Pattern PARAMETERS = Pattern.compile("\\bparameter\\b[^;]*");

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
    return parameters.computeIfAbsent(cell, this::findParameters);
  }

  /** Our own models are plain enough to be read by a pattern. */
  private Map<String, ParameterType> findParameters(String primitive) {
    SourceFile file = primitives.find(primitive);
    Matcher module =
        Pattern.compile("(?s)module " + Pattern.quote(primitive) + "\\b.*?endmodule")
            .matcher(file == null ? "" : file.text());
    Map<String, ParameterType> found = new HashMap<>();
    PARAMETERS
        .matcher(file != null && module.find() ? withMacros(module.group(), file.text()) : "")
        .results()
        .flatMap(list -> DEFAULT.matcher(list.group()).results())
        .forEach(each -> found.put(each.group(1), typeOf(each.group(2))));
    return found;
  }

  private static String withMacros(String module, String file) {
    return MACRO
        .matcher(module)
        .replaceAll(
            use -> {
              Matcher definition =
                  Pattern.compile("(?s)`define " + use.group(1) + "\\b(.*?[^\\\\])\n")
                      .matcher(file);
              return Matcher.quoteReplacement(definition.find() ? definition.group(1) : "");
            });
  }

  private static ParameterType typeOf(String startOfDefault) {
    if (startOfDefault.equals("\"")) {
      return ParameterType.TEXT;
    }
    return startOfDefault.endsWith(".") ? ParameterType.REAL : ParameterType.NUMBER;
  }
}
