package weft.device.lattice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.netlist.Builder;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Signal;

/** Reads the pins of an instance. Lattice's library spells most buses as numbered pins. */
final class Pins {
  private Pins() {}

  /** What a pin reads; 0 if it is open. */
  static int net(Instance instance, String name) {
    return net(instance, name, Net.ZERO);
  }

  static int net(Instance instance, String name, int whenOpen) {
    Pin pin = instance.pin(name);
    return pin == null || pin.input().isEmpty() || Net.isUnknown(pin.input().get(0))
        ? whenOpen
        : pin.input().get(0);
  }

  /** A bus that is one pin of that name, or else pins numbered from 0. */
  static Signal bus(Instance instance, String stem, int width) {
    Pin whole = instance.pin(stem);
    return whole == null
        ? Signal.generate(width, bit -> net(instance, stem + bit))
        : whole.input().padded(width, Net.ZERO).unknownAsZero();
  }

  static Map<String, Signal> numbered(String stem, Signal bus) {
    Map<String, Signal> byPin = new LinkedHashMap<>();
    for (int bit = 0; bit < bus.width(); bit++) {
      byPin.put(stem + bit, bus.slice(bit, 1));
    }
    return byPin;
  }

  /** The output of an instance, given what each of its pins is to drive; X for the others. */
  static Signal outputs(Instance instance, Map<String, Signal> byPin) {
    List<Signal> parts = new ArrayList<>();
    for (Pin pin : instance.pins()) {
      if (pin.direction() != Direction.INPUT) {
        parts.add(byPin.getOrDefault(pin.name(), Signal.EMPTY).padded(pin.width(), Net.X));
      }
    }
    return Signal.concat(parts);
  }

  /** Adds a cell in place of another, and returns the output of that one, by the names of pins. */
  static Signal replace(Instance old, Instance changed, Builder builder) {
    Signal output = builder.add(changed);
    Map<String, Signal> byPin = new HashMap<>();
    changed.pins().forEach(pin -> byPin.put(pin.name(), changed.driven(pin.name(), output)));
    return outputs(old, byPin);
  }

  static Signal output(Instance instance, String pin, int net) {
    return outputs(instance, Map.of(pin, Signal.of(net)));
  }
}
