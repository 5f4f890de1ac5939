package weft.formats;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import weft.base.Bits;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Instance;
import weft.netlist.Value;

/** Parameters and attributes, in the order in which they are written. */
final class Properties {
  private Properties() {}

  /** By name, so that the bytes written do not depend on the kind of map that holds them. */
  static Map<String, Value> parameters(Instance instance) {
    Map<String, Value> parameters = instance.parameters();
    return parameters.size() < 2 ? parameters : new TreeMap<>(parameters);
  }

  /** In source order, with the last value of a name that is repeated. */
  static Map<String, Value> attributes(Attributes attributes) {
    if (attributes.all().isEmpty()) {
      return Map.of();
    }
    Map<String, Value> values = new LinkedHashMap<>();
    for (Attribute attribute : attributes.all()) {
      if (!attribute.isInternal()) {
        values.put(attribute.name(), attribute.value());
      }
    }
    return values;
  }

  /** Whether a value has the type of a plain decimal number. */
  static boolean isInteger(Value value) {
    return value instanceof Value.Vector(Bits bits, boolean signed)
        && signed
        && bits.width() == Integer.SIZE
        && bits.isKnown()
        && bits.toSigned().intValue() != Integer.MIN_VALUE;
  }
}
