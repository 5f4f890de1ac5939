package weft.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weft.base.Bits;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Instance;
import weft.netlist.Range;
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

  /** Whether the bits of a port have attributes of their own, which no pads carry for them. */
  static boolean differByBit(Attributes port) {
    return !port.isOn(Attributes.ON_PADS) && port.all().stream().anyMatch(Attribute::isOfBit);
  }

  /** Those of a whole port. What each of its bits has is listed, the leftmost bit's first. */
  static Attributes ofPort(Attributes port, Range range) {
    Attributes whole = port.only(attribute -> !attribute.isOfBit());
    if (!differByBit(port)) {
      return whole;
    }
    Map<String, List<String>> lists = new LinkedHashMap<>();
    for (int bit = range.width() - 1; bit >= 0; bit--) {
      attributes(port.ofBit(range, bit))
          .forEach(
              (name, value) ->
                  lists.computeIfAbsent(name, _ -> new ArrayList<>()).add(value.asText()));
    }
    for (Map.Entry<String, List<String>> entry : lists.entrySet()) {
      List<String> values = entry.getValue();
      boolean areAlike = values.stream().distinct().count() == 1;
      if (values.size() == range.width() && whole.find(entry.getKey()) == null) {
        String text = areAlike ? values.getFirst() : String.join(",", values);
        whole = whole.plus(new Attribute(entry.getKey(), Value.of(text), null));
      }
    }
    return whole;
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
