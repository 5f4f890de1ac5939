package weft.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.formats.Wiring.Component;
import weft.formats.Wiring.Connection;
import weft.netlist.Direction;
import weft.netlist.Range;

/**
 * A component declaration that has just the generics and pins that an instance uses, so that the
 * others take the defaults of whichever entity it is bound to.
 *
 * @param generics the type of each, by name
 */
record VhdlComponent(String type, Map<String, String> generics, List<Terminal> pins) {
  /** A pin without its wires. */
  record Terminal(String name, Direction direction, int width) {}

  static VhdlComponent of(Component component) {
    Map<String, String> generics = new LinkedHashMap<>();
    Properties.parameters(component.instance())
        .forEach((name, value) -> generics.put(name, VhdlText.type(value)));
    List<Terminal> pins = new ArrayList<>();
    for (Connection connection : component.connections()) {
      pins.add(new Terminal(connection.pin(), connection.direction(), connection.wires().width()));
    }
    return new VhdlComponent(component.type(), generics, pins);
  }

  /** An identifier for each generic and pin, unless the entity already has one for it. */
  Map<String, String> formals(Map<String, String> ofEntity) {
    VhdlIdentifiers identifiers = new VhdlIdentifiers();
    Map<String, String> formals = new HashMap<>(ofEntity);
    pins.forEach(pin -> formals.computeIfAbsent(pin.name(), identifiers::claim));
    generics.keySet().forEach(name -> formals.computeIfAbsent(name, identifiers::claim));
    return formals;
  }

  String declaration(String identifier, Map<String, String> formals) {
    List<String> genericList = new ArrayList<>();
    generics.forEach((name, itsType) -> genericList.add(formals.get(name) + " : " + itsType));
    List<String> portList = new ArrayList<>();
    for (Terminal pin : pins) {
      String shape = VhdlText.logicType(Range.ofWidth(pin.width()));
      portList.add(formals.get(pin.name()) + " : " + VhdlText.mode(pin.direction()) + " " + shape);
    }
    return "  component "
        + identifier
        + "\n"
        + VhdlText.clause("    ", "generic", genericList)
        + VhdlText.clause("    ", "port", portList)
        + "  end component;\n\n";
  }
}
