package weft.attributes;

import weft.netlist.Attribute;

/**
 * An attribute's name apart from what narrows it to one bit or pin.
 *
 * @param suffix such as {@code [3]} or {@code @clk}; empty for the whole object
 */
record Qualified(String name, String suffix) {
  static Qualified of(Attribute attribute) {
    String whole = attribute.name();
    int start = whole.indexOf(Attribute.PIN_MARK);
    if (start < 0 && whole.endsWith("]")) {
      start = whole.lastIndexOf('[');
    }
    return start <= 0
        ? new Qualified(whole, "")
        : new Qualified(whole.substring(0, start), whole.substring(start));
  }

  boolean isOfPin() {
    return !suffix.isEmpty() && suffix.charAt(0) == Attribute.PIN_MARK;
  }

  /** The name of the bit or pin, given that of the object. */
  String within(String object) {
    return isOfPin() ? object + "." + suffix.substring(1) : object + suffix;
  }
}
