package weft.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.formats.ModuleNames.Home;
import weft.formats.Wiring.Component;
import weft.formats.Wiring.Connection;
import weft.formats.Wiring.Terminal;
import weft.netlist.Direction;
import weft.netlist.Net;
import weft.netlist.Range;
import weft.netlist.Signal;

/** Writes the signals, instances and assignments of one module. */
final class VhdlArchitecture {
  private static final int ITEMS_PER_LINE = 6;

  /** How the entities and components of a file are spelt. */
  interface Units {
    String identifier(String type);

    /** The identifiers of the ports of an entity in the file; empty for any other type. */
    Map<String, String> ports(String type);

    /** The component of a primitive whose model is in the file; null for any other type. */
    @Nullable String modelled(String type);
  }

  private final ModuleNames names;
  private final Wiring wiring;
  private final VhdlPorts ports;
  private final VhdlIdentifiers identifiers;
  private final Units units;
  private final Writer out;
  private final String[] references;

  /** Whether pins name the port bit that a wire is named after, with no signal between. */
  private final boolean[] direct;

  VhdlArchitecture(
      ModuleNames names, VhdlPorts ports, VhdlIdentifiers identifiers, Units units, Writer out) {
    this.names = names;
    this.wiring = names.wiring();
    this.ports = ports;
    this.identifiers = identifiers;
    this.units = units;
    this.out = out;
    this.direct = findDirectWires();
    this.references = new String[wiring.wireCount()];
    for (int wire = 0; wire < references.length; wire++) {
      references[wire] = reference(wire);
    }
  }

  /** VHDL-93 cannot read an output port, and no edition lets an inout pin drive an input port. */
  private boolean[] findDirectWires() {
    boolean[] found = new boolean[wiring.wireCount()];
    for (int wire = 0; wire < found.length; wire++) {
      Home home = names.home(wire);
      found[wire] = home != null && home.port().direction().reads();
    }
    for (Component component : wiring.components()) {
      for (Connection connection : component.connections()) {
        for (int bit = 0;
            connection.direction().drives() && bit < connection.wires().width();
            bit++) {
          int wire = connection.wires().get(bit);
          Home home = names.home(wire);
          found[wire] &= home != null && home.port().direction() == Direction.INOUT;
        }
      }
    }
    return found;
  }

  private String reference(int wire) {
    if (!names.isConnected(wire)) {
      char symbol = Net.toBit(Net.isConstant(wire) ? wire : Net.X).symbol();
      return "'" + Character.toUpperCase(symbol) + "'";
    }
    Home home = names.home(wire);
    if (home == null) {
      return identifiers.claim(names.wire(wire));
    }
    return direct[wire]
        ? ports.bit(home.port(), home.bit())
        : identifiers.claim(names.innerName(wire));
  }

  void write(String entity) throws IOException {
    out.write("architecture netlist of " + entity + " is\n");
    out.write(ports.architectureDeclarations());
    Map<VhdlComponent, List<Integer>> groups = groupInstances();
    Set<String> declared = new HashSet<>();
    List<VhdlComponent> variants = new ArrayList<>();
    for (VhdlComponent component : groups.keySet()) {
      if (declared.add(component.type())) {
        writeDeclaration(component);
      } else if (units.modelled(component.type()) == null) {
        variants.add(component);
      }
    }
    for (int wire = 0; wire < references.length; wire++) {
      if (names.isConnected(wire) && !direct[wire]) {
        out.write("  signal " + references[wire] + " : std_logic;\n");
      }
    }
    out.write("begin\n" + ports.conversions());
    for (Map.Entry<VhdlComponent, List<Integer>> group : groups.entrySet()) {
      writeGroup(group.getKey(), group.getValue(), variants.contains(group.getKey()));
    }
    writeTristates();
    for (Terminal port : wiring.terminals()) {
      writeAssignments(port);
    }
    out.write("end architecture;\n");
  }

  private Map<VhdlComponent, List<Integer>> groupInstances() {
    Map<VhdlComponent, List<Integer>> groups = new LinkedHashMap<>();
    for (int index = 0; index < wiring.components().size(); index++) {
      Component component = wiring.components().get(index);
      if (!component.type().equals(Wiring.TRISTATE)) {
        groups.computeIfAbsent(VhdlComponent.of(component), _ -> new ArrayList<>()).add(index);
      }
    }
    return groups;
  }

  private void writeDeclaration(VhdlComponent component) throws IOException {
    String type = component.type();
    String modelled = units.modelled(type);
    out.write(
        modelled != null
            ? modelled
            : component.declaration(units.identifier(type), component.formals(units.ports(type))));
  }

  /** A component is bound by its name, so a second form of a type needs a block to declare it. */
  private void writeGroup(VhdlComponent component, List<Integer> instances, boolean isVariant)
      throws IOException {
    if (isVariant) {
      out.write("\n  " + identifiers.claim(component.type() + "_variant") + " : block\n");
      writeDeclaration(component);
      out.write("  begin\n");
    }
    Map<String, String> formals = component.formals(units.ports(component.type()));
    for (int index : instances) {
      writeInstance(wiring.components().get(index), names.component(index), formals);
    }
    if (isVariant) {
      out.write("  end block;\n\n");
    }
  }

  private void writeInstance(Component component, String name, Map<String, String> formals)
      throws IOException {
    List<String> generics = new ArrayList<>();
    Properties.parameters(component.instance())
        .forEach((key, value) -> generics.add(formals.get(key) + " => " + VhdlText.value(value)));
    List<String> pins = new ArrayList<>();
    for (Connection connection : component.connections()) {
      Signal wires = connection.wires();
      String formal = Objects.requireNonNull(formals.get(connection.pin()));
      for (int bit = wires.width() - 1; bit >= 0; bit--) {
        String element = VhdlText.element(formal, Range.ofWidth(wires.width()), bit);
        pins.add(element + " => " + references[wires.get(bit)]);
      }
    }
    out.write("  " + identifiers.claim(name) + " : " + units.identifier(component.type()));
    out.write(associations("generic", generics) + associations("port", pins) + ";\n");
  }

  private static String associations(String keyword, List<String> items) {
    if (items.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder("\n    " + keyword + " map (" + items.getFirst());
    for (int i = 1; i < items.size(); i++) {
      text.append(i % ITEMS_PER_LINE == 0 ? ",\n      " : ", ").append(items.get(i));
    }
    return text.append(')').toString();
  }

  private void writeTristates() throws IOException {
    for (Component component : wiring.components()) {
      if (component.type().equals(Wiring.TRISTATE)) {
        String enable = references[component.wire("E", Net.ZERO)];
        String data = references[component.wire("A", Net.Z)];
        String value = "%s when std_logic'(%s) = '1' else 'Z'".formatted(data, enable);
        writeAssignment(references[component.wire("Y", Net.Z)], value);
      }
    }
  }

  private void writeAssignments(Terminal port) throws IOException {
    for (int bit = 0; bit < port.width(); bit++) {
      String inner = references[port.wires().get(bit)];
      String outer = ports.bit(port, bit);
      if (port.direction() == Direction.INPUT && !inner.equals(outer)) {
        writeAssignment(inner, outer);
      } else if (!inner.equals(outer)) {
        writeAssignment(outer, inner);
      }
    }
  }

  private void writeAssignment(String target, String value) throws IOException {
    out.write("  " + target + " <= " + value + ";\n");
  }
}
