package weft.attributes;

import java.util.LinkedHashMap;
import java.util.Map;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Port;

/** Lists the properties that resolved attributes hand on to place and route. */
public final class Forwarded {
  private Forwarded() {}

  /** The properties of a cell, net or level, in the order in which they were set. */
  public static Map<String, String> of(Attributes attributes) {
    Map<String, String> properties = new LinkedHashMap<>();
    for (Attribute attribute : attributes.all()) {
      if (isProperty(attribute)) {
        properties.put(attribute.name(), attribute.value().asText());
      }
    }
    return properties;
  }

  /** The properties of one bit of a port. */
  public static Map<String, String> of(Port port, int bit) {
    return of(port.attributesOf(bit));
  }

  /** The same, as attributes to put on the bit's pad. */
  public static Attributes onPad(Port port, int bit) {
    return port.attributesOf(bit).only(Forwarded::isProperty);
  }

  /** Whether a resolved attribute of a port is written on its pad. */
  public static boolean isForPads(Attribute attribute) {
    return isProperty(attribute) || isSlewFlag(attribute);
  }

  /** These repeat what the slew rate says, and only netlists show them. */
  static boolean isSlewFlag(Attribute attribute) {
    String name = Qualified.of(attribute).name();
    return name.equals("FAST") || name.equals("SLOW");
  }

  /** Whether a resolved attribute is for a later tool, rather than for Weft's passes. */
  public static boolean isProperty(Attribute attribute) {
    String name = attribute.name();
    return !attribute.isInternal()
        && !isSlewFlag(attribute)
        && !Catalogue.isReserved(name)
        && !name.startsWith("black_box_")
        && !name.equals("INIT")
        && !name.startsWith("INIT_");
  }
}
