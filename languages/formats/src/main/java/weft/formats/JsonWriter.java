package weft.formats;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import weft.base.Bits;
import weft.base.Span;
import weft.formats.NetlistNames.Alias;
import weft.formats.Wiring.Component;
import weft.formats.Wiring.Connection;
import weft.formats.Wiring.Terminal;
import weft.netlist.Direction;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.Value;

/** Writes the JSON netlist format of Yosys, which nextpnr reads. */
public final class JsonWriter {
  /** The file, its modules, a module, and its ports, cells or nets. */
  private static final int BROKEN_LEVELS = 4;

  private final NetlistNames names;
  private final Wiring wiring;
  private final JsonGenerator json;

  private JsonWriter(NetlistNames names, JsonGenerator json) {
    this.names = names;
    this.wiring = names.wiring();
    this.json = json;
  }

  public static void write(NetlistNames names, Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.open(out, BROKEN_LEVELS)) {
      new JsonWriter(names, json).writeFile();
    }
  }

  private void writeFile() throws IOException {
    json.writeStartObject();
    json.writeStringField("creator", "Written by Weft");
    json.writeObjectFieldStart("modules");
    writeTop();
    for (CellType type : CellType.usedIn(wiring)) {
      if (type.isBlackBox()) {
        writeBlackBox(type);
      }
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeTop() throws IOException {
    json.writeObjectFieldStart(names.netlist().name());
    Map<String, Value> attributes = attributes(names.netlist().header());
    attributes.put("top", Value.of(1));
    writeValues("attributes", attributes);
    json.writeObjectFieldStart("ports");
    for (Terminal terminal : wiring.terminals()) {
      Port port = terminal.port();
      json.writeObjectFieldStart(port.name());
      json.writeStringField("direction", word(port.direction()));
      writeVector(terminal.wires(), port.range(), port.signed());
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeObjectFieldStart("cells");
    for (int index = 0; index < wiring.components().size(); index++) {
      writeCell(wiring.components().get(index), names.component(index));
    }
    json.writeEndObject();
    writeNets();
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

  private void writeNets() throws IOException {
    boolean[] named = new boolean[wiring.wireCount()];
    json.writeObjectFieldStart("netnames");
    for (Terminal terminal : wiring.terminals()) {
      Port port = terminal.port();
      Alias net = new Alias(port.name(), port.origin(), port.range(), terminal.wires());
      writeNet(net, port.signed(), named);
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
