package weft.formats;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weft.formats.Wiring.Component;
import weft.netlist.Attributes;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Value;

/**
 * The interface of a primitive or black box, as far as its instances show it.
 *
 * @param pins each at the widest that an instance has it
 * @param parameters each with the first value that an instance gives it
 * @param attributes those of the first instance of a black box
 */
record CellType(
    String name,
    boolean isBlackBox,
    Map<String, Pin> pins,
    Map<String, Value> parameters,
    Attributes attributes) {
  static CellType primitive(String name) {
    return new CellType(name, false, new LinkedHashMap<>(), Map.of(), Attributes.NONE);
  }

  /** The types that some modules use, other than one another, in order of name. */
  static Collection<CellType> usedIn(List<WrittenModule> modules) {
    Map<String, CellType> types = new TreeMap<>();
    for (WrittenModule module : modules) {
      for (Component component : module.wiring().components()) {
        if (component.instance().kind() != Instance.Kind.MODULE) {
          types.computeIfAbsent(component.type(), _ -> of(component)).widenTo(component.instance());
        }
      }
    }
    return types.values();
  }

  private static CellType of(Component first) {
    if (first.instance().kind() != Instance.Kind.BLACK_BOX) {
      return primitive(first.type());
    }
    return new CellType(
        first.type(), true, new LinkedHashMap<>(), new TreeMap<>(), first.origin().attributes());
  }

  private void widenTo(Instance instance) {
    for (Pin pin : instance.pins()) {
      Pin known = pins.get(pin.name());
      if (pin.width() > (known == null ? 0 : known.width())) {
        pins.put(pin.name(), pin);
      }
    }
    if (isBlackBox) {
      instance.parameters().forEach(parameters::putIfAbsent);
    }
  }
}
