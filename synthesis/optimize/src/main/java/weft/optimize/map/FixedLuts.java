package weft.optimize.map;

import weft.netlist.Attribute;
import weft.netlist.Origin;
import weft.netlist.Value;

/** Marks the LUTs that must stay as they are, because they are free of hazards or asked for. */
final class FixedLuts {
  private static final String MARK = Attribute.PRIVATE + "fixed_lut";

  private FixedLuts() {}

  static Origin marked(Origin origin) {
    return origin.withAttributes(origin.attributes().plus(new Attribute(MARK, Value.of(1), null)));
  }

  static boolean isMarked(Origin origin) {
    return origin.attributes().isOn(MARK);
  }
}
