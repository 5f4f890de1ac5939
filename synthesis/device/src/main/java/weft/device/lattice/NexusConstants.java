package weft.device.lattice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weft.device.CellTiming.Sense;
import weft.netlist.Builder;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Scope;

/** nextpnr for Nexus takes constants only from the cells {@code VLO} and {@code VHI}. */
final class NexusConstants {
  /** Each level of hierarchy has its own, so that a kept one gains no ports. */
  private record Driver(Scope scope, boolean level) {}

  private final Builder builder;
  private final Map<Driver, Integer> nets = new HashMap<>();

  NexusConstants(Builder builder) {
    this.builder = builder;
  }

  /** A cell that reads no constant. An unused pin of a LUT is left open, which needs no route. */
  Instance driven(Instance cell) {
    List<Pin> pins = new ArrayList<>();
    for (Pin pin : cell.pins()) {
      if (pin.direction() != Direction.INPUT) {
        pins.add(pin);
      } else if (!isUnused(cell, pin)) {
        pins.add(Pin.input(pin.name(), pin.input().map(this::driven)));
      }
    }
    return cell.withPins(pins);
  }

  private int driven(int net) {
    if (!Net.isKnown(net)) {
      return net;
    }
    Origin origin = builder.currentOrigin().anonymous();
    return nets.computeIfAbsent(
        new Driver(origin.scope(), net == Net.ONE),
        driver -> {
          String type = driver.level() ? "VHI" : "VLO";
          return builder
              .add(Instance.primitive(type, Map.of(), List.of(Pin.output("Z", 1))), origin)
              .only();
        });
  }

  private static boolean isUnused(Instance cell, Pin pin) {
    if (!pin.input().isConstant()
        || !(cell.type().equals("LUT4") || cell.type().equals("WIDEFN9"))) {
      return false;
    }
    int input = Slice.LUT_PINS.indexOf(pin.name().substring(0, 1));
    if (input < 0) {
      return false;
    }
    long truth = Slice.lutOf(cell, pin.name().substring(1)).truth();
    return ((truth ^ truth >> (1 << input)) & Sense.rowsWhere(input, false) & 0xFFFF) == 0;
  }
}
