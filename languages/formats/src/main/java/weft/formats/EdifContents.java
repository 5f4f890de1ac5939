package weft.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.formats.EdifText.Name;
import weft.formats.ModuleNames.Alias;
import weft.formats.Wiring.Component;
import weft.formats.Wiring.Connection;
import weft.formats.Wiring.Terminal;
import weft.netlist.Attributes;
import weft.netlist.ConstantCells;
import weft.netlist.Direction;
import weft.netlist.Net;
import weft.netlist.Signal;

/** Writes the instances and nets of one module in EDIF. */
final class EdifContents {
  /** One port bit on a wire, linked to the one found before it. */
  private record Joint(String port, @Nullable String instance, @Nullable Joint previous) {}

  private final ModuleNames names;
  private final Map<String, EdifCell> declared;
  private final ConstantCells constants;
  private final Writer out;
  private final Namespace instanceIdentifiers = Namespace.ignoringCase();
  private final @Nullable Joint[] joints;

  EdifContents(
      ModuleNames names, Map<String, EdifCell> declared, ConstantCells constants, Writer out) {
    this.names = names;
    this.declared = declared;
    this.constants = constants;
    this.out = out;
    this.joints = new Joint[names.wiring().wireCount()];
  }

  void write(EdifCell own) throws IOException {
    for (Terminal port : names.wiring().terminals()) {
      join(own, port.name(), null, port.wires());
    }
    List<Component> components = names.wiring().components();
    for (int index = 0; index < components.size(); index++) {
      writeComponent(components.get(index), names.component(index));
    }
    writeConstantDriver(Net.ZERO);
    writeConstantDriver(Net.ONE);
    writeNets();
  }

  private void writeComponent(Component component, String name) throws IOException {
    var attributes = Properties.attributes(component.origin().attributes());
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
    EdifCell cell = Objects.requireNonNull(declared.get(type));
    out.write("\n          (instance " + name.definition() + " (viewRef netlist ");
    out.write(cell.reference() + ")" + properties + ")");
    for (Connection pin : pins) {
      join(cell, pin.pin(), name.identifier(), pin.wires());
    }
  }

  private void join(EdifCell cell, String port, @Nullable String instance, Signal wires) {
    for (int bit = 0; bit < wires.width(); bit++) {
      int wire = wires.get(bit) == Net.X ? Net.ZERO : wires.get(bit);
      if (wire != Net.Z) {
        joints[wire] = new Joint(cell.portReference(port, bit), instance, joints[wire]);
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
      for (int bit = 0; !attributes.isEmpty() && bit < alias.wires().width(); bit++) {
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
      text.append("\n            (portRef ").append(joint.port());
      if (joint.instance() != null) {
        text.append(" (instanceRef ").append(joint.instance()).append(')');
      }
      text.append(')');
    }
    String properties = EdifText.properties(Map.of(), Properties.attributes(attributes));
    out.append(text.append(')').append(properties).append(')'));
  }
}
