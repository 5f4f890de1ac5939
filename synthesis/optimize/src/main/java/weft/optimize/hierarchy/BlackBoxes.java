package weft.optimize.hierarchy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.netlist.Attributes;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/** Settles the pins of black boxes in a newly flattened netlist, while Z still shows. */
public final class BlackBoxes {
  private final Netlist netlist;

  /** For a net that is one of several drivers, the net that they all drive. */
  private final Map<Integer, Integer> buses = new HashMap<>();

  private BlackBoxes(Netlist netlist) {
    this.netlist = netlist;
  }

  /** An instance of a module as a black box. The ports that it leaves open come last. */
  public static Instance inPlaceOf(Instance instance, Netlist module, int undriven) {
    List<Pin> pins = new ArrayList<>(instance.pins());
    for (Port port : module.ports()) {
      if (instance.pin(port.name()) == null && port.direction() != Direction.INOUT) {
        pins.add(
            port.direction() == Direction.OUTPUT
                ? Pin.output(port.name(), port.width())
                : Pin.input(port.name(), Signal.filled(port.width(), undriven)));
      }
    }
    return new Instance(Instance.Kind.BLACK_BOX, module.name(), instance.parameters(), pins);
  }

  /** What a black box that is made of a module carries for it. */
  public static Attributes attributesOf(Netlist module) {
    Map<String, Attributes> ports = new LinkedHashMap<>();
    for (Port port : module.ports()) {
      ports.put(port.name(), port.origin().attributes());
    }
    return Attributes.ofBlackBox(module.header().attributes(), ports);
  }

  public static Netlist run(Netlist netlist) {
    boolean hasBoxes = false;
    BlackBoxes pass = new BlackBoxes(netlist);
    for (int index = 0; index < netlist.cellCount(); index++) {
      hasBoxes |= isBox(netlist.cell(index));
    }
    if (!hasBoxes) {
      return netlist;
    }
    pass.findBuses();
    Rewriter rewriter = new Rewriter(netlist);
    // An open wire is Z in the end, but is not folded as such.
    rewriter.substitute(Net.Z, rewriter.builder().wire(1).only());
    return rewriter.run(pass::settle);
  }

  private static boolean isBox(Cell cell) {
    return cell instanceof Instance instance && instance.kind() == Instance.Kind.BLACK_BOX;
  }

  private void findBuses() {
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Cell.Resolve bus) {
        for (int bit = 0; bit < bus.width(); bit++) {
          addBus(bus, bit, netlist.firstNet(index) + bit);
        }
      }
    }
  }

  private void addBus(Cell.Resolve bus, int bit, int resolved) {
    List<Integer> drivers = new ArrayList<>();
    for (Signal driver : bus.inputs()) {
      if (driver.get(bit) != Net.Z) {
        drivers.add(driver.get(bit));
      }
    }
    if (drivers.size() > 1) {
      drivers.forEach(driver -> buses.put(driver, resolved));
    }
  }

  private @Nullable Signal settle(int index, Rewriter rewriter) {
    if (!isBox(netlist.cell(index))) {
      return null;
    }
    Instance box = (Instance) netlist.cell(index);
    Attributes attributes = netlist.origin(index).attributes();
    if (isNothing(box, attributes)) {
      return Signal.EMPTY;
    }
    List<Pin> pins = new ArrayList<>();
    for (Pin pin : box.pins()) {
      pins.add(settle(pin, box.driven(pin.name(), netlist.output(index)), netlist.origin(index)));
    }
    return rewriter.builder().add(box.withPins(pins).map(rewriter::map));
  }

  /**
   * A module is often empty because all that it does is for simulation. No tool has such a cell.
   */
  private static boolean isNothing(Instance box, Attributes attributes) {
    return box.width() == 0
        && attributes.isOn(Attributes.EMPTY_BODY)
        && !attributes.marksBlackBox()
        && !attributes.forbidsPruning();
  }

  private Pin settle(Pin pin, Signal driven, Origin box) {
    Attributes attributes = box.attributes();
    if (pin.direction() == Direction.INPUT
        && !attributes.listsPin("syn_unconnected_inputs", pin.name())) {
      return Pin.input(pin.name(), pin.input().map(net -> net == Net.Z ? Net.ZERO : net));
    }
    boolean isShared = !driven.all(net -> !buses.containsKey(net));
    if (pin.direction() == Direction.OUTPUT && isShared && attributes.isTristatePin(pin.name())) {
      // Pins that read the net that they drive are one wire with it.
      return Pin.inout(pin.name(), driven.map(this::outermostBus));
    }
    return pin;
  }

  private int outermostBus(int driver) {
    int net = buses.getOrDefault(driver, Net.Z);
    for (int steps = 0; steps < buses.size() && buses.containsKey(net); steps++) {
      net = buses.getOrDefault(net, net);
    }
    return net;
  }
}
