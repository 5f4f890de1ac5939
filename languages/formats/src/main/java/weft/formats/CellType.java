package weft.formats;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import weft.formats.Wiring.Component;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Value;

/**
 * The interface of a primitive or black box, as far as its instances show it.
 *
 * @param pins each at the widest that an instance has it
 * @param parameters each with the first value that an instance gives it
 */
record CellType(
    String name, boolean isBlackBox, Map<String, Pin> pins, Map<String, Value> parameters) {

  /** The types that a netlist uses, in order of name. */
  static Collection<CellType> usedIn(Wiring wiring) {
    Map<String, CellType> types = new TreeMap<>();
    for (Component component : wiring.components()) {
      Instance instance = component.instance();
      CellType type = types.get(instance.type());
      if (type == null) {
        boolean isBlackBox = instance.kind() == Instance.Kind.BLACK_BOX;
        type = new CellType(instance.type(), isBlackBox, new LinkedHashMap<>(), new TreeMap<>());
        types.put(type.name(), type);
      }
      type.widenTo(instance);
    }
    return types.values();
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
