package weft.attributes;

import weft.netlist.Value;

/** A canonical name and value: part of what an attribute means. */
record Setting(String name, Value value) {
  static Setting of(String name, String text) {
    return new Setting(name, Value.of(text));
  }

  static Setting of(String name, boolean isOn) {
    return new Setting(name, Value.of(isOn ? 1 : 0));
  }
}
