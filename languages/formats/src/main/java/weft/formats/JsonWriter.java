package weft.formats;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import weft.base.Bits;
import weft.base.Span;
import weft.formats.ModuleNames.Alias;
import weft.formats.Wiring.Component;
import weft.formats.Wiring.Connection;
import weft.formats.Wiring.Terminal;
import weft.netlist.Attributes;
import weft.netlist.Direction;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.Value;

/** Writes the JSON netlist format of Yosys, which nextpnr reads. */
public final class JsonWriter {
  /** The file, its modules, a module, and its ports, cells or nets. */
  private static final int BROKEN_LEVELS = 4;

  private final JsonGenerator json;

  private JsonWriter(JsonGenerator json) {
    this.json = json;
  }

  public static void write(NetlistNames names, Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.open(out, BROKEN_LEVELS)) {
      new JsonWriter(json).writeFile(names.modules());
    }
  }

  private void writeFile(List<WrittenModule> modules) throws IOException {
    json.writeStartObject();
    json.writeStringField("creator", "Written by Weft");
    json.writeObjectFieldStart("modules");
    for (WrittenModule module : modules.reversed()) {
      writeModule(module, module == modules.getLast());
    }
    for (CellType type : CellType.usedIn(modules)) {
      if (type.isBlackBox()) {
        writeBlackBox(type);
      }
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeModule(WrittenModule module, boolean isTop) throws IOException {
    Wiring wiring = module.wiring();
    json.writeObjectFieldStart(module.name());
    Map<String, Value> attributes = attributes(wiring.header());
    attributes.remove("top");
    if (isTop) {
      attributes.put("top", Value.of(1));
    }
    writeValues("attributes", attributes);
    json.writeObjectFieldStart("ports");
    for (Terminal port : wiring.terminals()) {
      json.writeObjectFieldStart(port.name());
      json.writeStringField("direction", word(port.direction()));
      writeVector(port.wires(), port.range(), port.signed());
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeObjectFieldStart("cells");
    for (int index = 0; index < wiring.components().size(); index++) {
      writeCell(wiring.components().get(index), module.names().component(index));
    }
    json.writeEndObject();
    writeNets(module.names());
    json.writeEndObject();
  }

  private void writeCell(Component component, String name) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeNumberField("hide_name", 0);
    json.writeStringField("type", component.type());
    writeValues("parameters", Properties.parameters(component.instance()));
    writeValues("attributes", attributes(component.origin()));
    json.writeObjectFieldStart("port_directions");
    for (Connection connection : component.connections()) {
      json.writeStringField(connection.pin(), word(connection.direction()));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("connections");
    for (Connection connection : component.connections()) {
      writeBits(connection.pin(), connection.wires());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeNets(ModuleNames names) throws IOException {
    Wiring wiring = names.wiring();
    boolean[] named = new boolean[wiring.wireCount()];
    json.writeObjectFieldStart("netnames");
    for (Terminal port : wiring.terminals()) {
      writePortNet(port, named);
    }
    for (Alias alias : names.aliases()) {
      writeNet(alias, false, named);
    }
    for (int wire = 0; wire < named.length; wire++) {
      if (names.isConnected(wire) && !named[wire]) {
        Alias net = new Alias(names.wire(wire), Origin.NONE, Range.SCALAR, Signal.of(wire));
        writeNet(net, false, named);
      }
    }
    json.writeEndObject();
  }

  /** nextpnr takes the properties of the pads that it inserts from the nets of single bits. */
  private void writePortNet(Terminal port, boolean[] named) throws IOException {
    Attributes all = port.origin().attributes();
    Origin whole = port.origin().withAttributes(Properties.ofPort(all, port.range()));
    writeNet(new Alias(port.name(), whole, port.range(), port.wires()), port.signed(), named);
    for (int bit = 0; Properties.differByBit(all) && bit < port.width(); bit++) {
      Origin own = port.origin().withAttributes(all.ofBit(port.range(), bit));
      String name = port.range().bitName(port.name(), bit);
      writeNet(new Alias(name, own, Range.SCALAR, port.wires().slice(bit, 1)), false, named);
    }
  }

  private void writeNet(Alias net, boolean signed, boolean[] named) throws IOException {
    json.writeObjectFieldStart(net.name());
    json.writeNumberField("hide_name", 0);
    writeVector(net.wires(), net.range(), signed);
    writeValues("attributes", attributes(net.origin()));
    json.writeEndObject();
    for (int bit = 0; bit < net.wires().width(); bit++) {
      named[net.wires().get(bit)] = true;
    }
  }

  private void writeBlackBox(CellType box) throws IOException {
    json.writeObjectFieldStart(box.name());
    writeValues("attributes", Map.of("blackbox", Value.of(1)));
    writeValues("parameter_default_values", box.parameters());
    json.writeObjectFieldStart("ports");
    int nextWire = Net.FIRST_DRIVEN;
    for (Pin pin : box.pins().values()) {
      int first = nextWire;
      json.writeObjectFieldStart(pin.name());
      json.writeStringField("direction", word(pin.direction()));
      writeBits("bits", Signal.generate(pin.width(), bit -> first + bit));
      json.writeEndObject();
      nextWire += pin.width();
    }
    json.writeEndObject();
    writeValues("cells", Map.of());
    writeValues("netnames", Map.of());
    json.writeEndObject();
  }

  private void writeVector(Signal wires, Range range, boolean signed) throws IOException {
    int offset = Math.min(range.left(), range.right());
    if (offset != 0) {
      json.writeNumberField("offset", offset);
    }
    if (range.ascending()) {
      json.writeNumberField("upto", 1);
    }
    if (signed) {
      json.writeNumberField("signed", 1);
    }
    writeBits("bits", wires);
  }

  private void writeBits(String field, Signal wires) throws IOException {
    json.writeArrayFieldStart(field);
    for (int bit = 0; bit < wires.width(); bit++) {
      int wire = wires.get(bit);
      if (Net.isConstant(wire)) {
        json.writeString(String.valueOf(Net.toBit(wire).symbol()));
      } else {
        json.writeNumber(wire);
      }
    }
    json.writeEndArray();
  }

  private void writeValues(String field, Map<String, Value> values) throws IOException {
    json.writeObjectFieldStart(field);
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      json.writeStringField(entry.getKey(), text(entry.getValue()));
    }
    json.writeEndObject();
  }

  private static Map<String, Value> attributes(Origin origin) {
    Map<String, Value> values = new LinkedHashMap<>(Properties.attributes(origin.attributes()));
    Span span = origin.span();
    if (span != null) {
      String start = span.line() + "." + span.column();
      String end = span.endLine() + "." + span.endColumn();
      values.putIfAbsent("src", Value.of(span.file().name() + ":" + start + "-" + end));
    }
    return values;
  }

  /** Numbers are strings of bits; a string that could pass for one gets a blank at its end. */
  private static String text(Value value) {
    return switch (value) {
      case Value.Vector(Bits bits, _) -> bits.toString();
      case Value.Text(String text) -> looksLikeBits(text) ? text + " " : text;
      case Value.Real(double number) -> Double.toString(number);
    };
  }

  private static boolean looksLikeBits(String text) {
    int at = 0;
    while (at < text.length() && "01xz".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at == text.length();
  }

  private static String word(Direction direction) {
    return direction.name().toLowerCase(Locale.ROOT);
  }
}
