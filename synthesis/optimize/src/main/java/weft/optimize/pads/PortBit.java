package weft.optimize.pads;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.attributes.Forwarded;
import weft.device.Pads;
import weft.netlist.Attribute;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.optimize.structure.LowerTristates;

/** One bit of a top-level port. */
record PortBit(Port port, int bit) {
  /**
   * What a port bit drives.
   *
   * @param data Z if it never drives
   */
  record Drive(int data, int enable) {}

  static List<PortBit> allOf(Netlist netlist) {
    List<PortBit> bits = new ArrayList<>();
    for (Port port : netlist.ports()) {
      for (int bit = 0; bit < port.width(); bit++) {
        bits.add(new PortBit(port, bit));
      }
    }
    return bits;
  }

  String name() {
    return port.range().bitName(port.name(), bit);
  }

  /** The origin of a cell that is made for this bit. */
  Origin origin(String suffix) {
    return port.origin().anonymous().withName(name() + suffix);
  }

  /** The origin of the bit's pad, with the properties that go on to place and route. */
  Origin padOrigin() {
    return origin("_pad").withAttributes(Forwarded.onPad(port, bit));
  }

  /** The net that logic reads; X for an output. */
  int value() {
    return port.direction().reads() ? port.value().get(bit) : Net.X;
  }

  /** The net on the port; Z for an input. */
  int drive() {
    return port.direction().drives() ? port.drive().get(bit) : Net.Z;
  }

  /** The drive, split at its tristate buffer if it has one. */
  Drive drive(Netlist netlist) {
    int drive = drive();
    if (netlist.driver(drive) instanceof Cell.Mux buffer && LowerTristates.isBuffer(buffer)) {
      return new Drive(buffer.ifTrue().get(netlist.bitOf(drive)), buffer.select());
    }
    return new Drive(drive, Net.of(drive != Net.Z));
  }

  @Nullable Attribute own(String name) {
    return port.attributesOf(bit).find(name);
  }

  @Nullable Attribute inherited(String name) {
    return port.inherited(bit, name);
  }

  boolean isOn(String name) {
    Attribute attribute = inherited(name);
    return attribute != null && attribute.isOn();
  }

  Pads.Pull pull() {
    if (port.attributesOf(bit).isOn("syn_pullup")) {
      return Pads.Pull.UP;
    }
    return port.attributesOf(bit).isOn("syn_pulldown") ? Pads.Pull.DOWN : Pads.Pull.NONE;
  }
}
