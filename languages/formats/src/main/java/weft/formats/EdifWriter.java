package weft.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.formats.EdifText.Name;
import weft.formats.NetlistNames.Alias;
import weft.formats.Wiring.Component;
import weft.formats.Wiring.Connection;
import weft.formats.Wiring.Terminal;
import weft.netlist.Attributes;
import weft.netlist.ConstantCells;
import weft.netlist.Direction;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Port;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.Value;

/** Writes EDIF 2 0 0. */
public final class EdifWriter {
  private static final String CELL_LIBRARY = "cells";
  private static final String DESIGN_LIBRARY = "work";
  private static final String LIBRARY_HEADER =
      "\n    (edifLevel 0)\n    (technology (numberDefinition))\n";

  /** A declared port. Member 0 of an array is its leftmost bit. */
  private record Socket(Name name, Range range) {
    static Socket claim(Namespace identifiers, String port, Range range) {
      String identifier = Name.claim(identifiers, port).identifier();
      return new Socket(new Name(identifier, port + VerilogText.range(range).strip()), range);
    }

    String definition() {
      String definition = name.definition();
      return range.scalar() ? definition : "(array " + definition + " " + range.width() + ")";
    }

    String reference(int bit) {
      String port = name.identifier();
      return range.scalar() ? port : "(member " + port + " " + (range.width() - 1 - bit) + ")";
    }
  }

  private record Declared(Name name, Map<String, Socket> sockets) {}

  /** One port bit on a wire, linked to the one found before it. */
  private record Joint(
      Socket socket, int bit, @Nullable String instance, @Nullable Joint previous) {}

  private final NetlistNames names;
  private final Wiring wiring;
  private final ConstantCells constants;
  private final Writer out;
  private final Map<String, Declared> declared = new HashMap<>();
  private final Namespace cellIdentifiers = Namespace.ignoringCase();
  private final Namespace instanceIdentifiers = Namespace.ignoringCase();
  private final @Nullable Joint[] joints;

  private EdifWriter(NetlistNames names, ConstantCells constants, Writer out) {
    this.constants = constants;
    this.names = names;
    this.wiring = names.wiring();
    this.out = out;
    this.joints = new Joint[wiring.wireCount()];
  }

  public static void write(NetlistNames names, ConstantCells constants, Writer out)
      throws IOException {
    new EdifWriter(names, constants, out).writeFile();
  }

  private void writeFile() throws IOException {
    Name top = Name.claim(Namespace.ignoringCase(), names.netlist().name());
    out.write("(edif " + top.definition() + "\n");
    out.write("  (edifVersion 2 0 0)\n  (edifLevel 0)\n  (keywordMap (keywordLevel 0))\n");
    out.write("  (comment \"Written by Weft\")\n");
    out.write("  (external " + CELL_LIBRARY + LIBRARY_HEADER);
    for (CellType type : cellTypes()) {
      writeDeclaration(type);
    }
    out.write("  )\n  (library " + DESIGN_LIBRARY + LIBRARY_HEADER);
    writeTop(top);
    out.write("  )\n  (design " + top.definition() + " (cellRef " + top.identifier());
    out.write(" (libraryRef " + DESIGN_LIBRARY + "))))\n");
  }

  private Iterable<CellType> cellTypes() {
    Map<String, CellType> types = new LinkedHashMap<>();
    CellType.usedIn(wiring).forEach(type -> types.put(type.name(), type));
    for (ConstantCells.Driver driver : List.of(constants.zero(), constants.one())) {
      String constant = driver.type();
      types
          .computeIfAbsent(
              constant, _ -> new CellType(constant, false, new LinkedHashMap<>(), Map.of()))
          .pins()
          .putIfAbsent(driver.pin(), Pin.output(driver.pin(), 1));
    }
    return types.values();
  }

  private void writeDeclaration(CellType type) throws IOException {
    Declared cell = new Declared(Name.claim(cellIdentifiers, type.name()), new HashMap<>());
    declared.put(type.name(), cell);
    writeCellStart(cell.name());
    Namespace identifiers = Namespace.ignoringCase();
    for (Pin pin : type.pins().values()) {
      Socket socket = Socket.claim(identifiers, pin.name(), Range.ofWidth(pin.width()));
      cell.sockets().put(pin.name(), socket);
      writePort(socket, pin.direction(), Attributes.NONE);
    }
    out.write(")))\n");
  }

  private void writeCellStart(Name cell) throws IOException {
    out.write("    (cell " + cell.definition() + " (cellType GENERIC)\n");
    out.write("      (view netlist (viewType NETLIST)\n        (interface");
  }

  private void writePort(Socket socket, Direction direction, Attributes attributes)
      throws IOException {
    out.write("\n          (port " + socket.definition() + " (direction " + direction.name() + ")");
    out.write(properties(attributes) + ")");
  }

  private void writeTop(Name top) throws IOException {
    writeCellStart(top);
    Namespace identifiers = Namespace.ignoringCase();
    for (Terminal terminal : wiring.terminals()) {
      Port port = terminal.port();
      if (port.width() > 0) {
        Socket socket = Socket.claim(identifiers, port.name(), port.range());
        writePort(socket, port.direction(), port.origin().attributes());
        join(socket, null, terminal.wires());
      }
    }
    out.write(")\n        (contents");
    for (int index = 0; index < wiring.components().size(); index++) {
      writeComponent(wiring.components().get(index), names.component(index));
    }
    writeConstantDriver(Net.ZERO);
    writeConstantDriver(Net.ONE);
    writeNets();
    out.write(")" + properties(names.netlist().header().attributes()) + "))\n");
  }

  private void writeComponent(Component component, String name) throws IOException {
    Map<String, Value> attributes = Properties.attributes(component.origin().attributes());
    String properties =
        EdifText.properties(Properties.parameters(component.instance()), attributes);
    Name instance = Name.claim(instanceIdentifiers, name);
    writeInstance(instance, component.type(), component.connections(), properties);
  }

  private void writeConstantDriver(int wire) throws IOException {
    if (joints[wire] != null) {
      String type = constants.of(wire).type();
      String identifier = instanceIdentifiers.claim(type);
      Connection output =
          new Connection(constants.of(wire).pin(), Direction.OUTPUT, Signal.of(wire));
      writeInstance(new Name(identifier, identifier), type, List.of(output), "");
    }
  }

  private void writeInstance(Name name, String type, List<Connection> pins, String properties)
      throws IOException {
    Declared cell = Objects.requireNonNull(declared.get(type));
    out.write("\n          (instance " + name.definition() + " (viewRef netlist (cellRef ");
    out.write(cell.name().identifier() + " (libraryRef " + CELL_LIBRARY + ")))" + properties + ")");
    for (Connection pin : pins) {
      join(Objects.requireNonNull(cell.sockets().get(pin.pin())), name.identifier(), pin.wires());
    }
  }

  private void join(Socket socket, @Nullable String instance, Signal wires) {
    for (int bit = 0; bit < wires.width(); bit++) {
      int wire = wires.get(bit) == Net.X ? Net.ZERO : wires.get(bit);
      if (wire != Net.Z) {
        joints[wire] = new Joint(socket, bit, instance, joints[wire]);
      }
    }
  }

  /** The constants come last, so that a net of the source keeps a name that they would take. */
  private void writeNets() throws IOException {
    Namespace identifiers = Namespace.ignoringCase();
    Map<Integer, Attributes> attributes = netAttributes();
    for (int wire = Net.FIRST_DRIVEN; wire < joints.length; wire++) {
      if (joints[wire] != null) {
        Name name = Name.claim(identifiers, names.wire(wire));
        writeNet(name, joints[wire], attributes.getOrDefault(wire, Attributes.NONE));
      }
    }
    for (int wire = Net.ZERO; wire <= Net.ONE; wire++) {
      if (joints[wire] != null) {
        String identifier = identifiers.claim(constants.of(wire).type() + "_net");
        writeNet(new Name(identifier, identifier), joints[wire], Attributes.NONE);
      }
    }
  }

  private Map<Integer, Attributes> netAttributes() {
    Map<Integer, Attributes> byWire = new HashMap<>();
    for (Alias alias : names.aliases()) {
      Attributes attributes = alias.origin().attributes();
      for (int bit = 0; !attributes.all().isEmpty() && bit < alias.wires().width(); bit++) {
        byWire.merge(alias.wires().get(bit), attributes, Attributes::plus);
      }
    }
    return byWire;
  }

  private void writeNet(Name name, @Nullable Joint last, Attributes attributes) throws IOException {
    List<Joint> found = new ArrayList<>();
    for (Joint joint = last; joint != null; joint = joint.previous()) {
      found.add(joint);
    }
    StringBuilder text = new StringBuilder("\n          (net ");
    text.append(name.definition()).append(" (joined");
    for (Joint joint : found.reversed()) {
      text.append("\n            (portRef ").append(joint.socket().reference(joint.bit()));
      if (joint.instance() != null) {
        text.append(" (instanceRef ").append(joint.instance()).append(')');
      }
      text.append(')');
    }
    out.append(text.append(')').append(properties(attributes)).append(')'));
  }

  private static String properties(Attributes attributes) {
    return EdifText.properties(Map.of(), Properties.attributes(attributes));
  }
}
