package weft.device.lattice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.device.Parameters;
import weft.device.Resource;
import weft.device.Target;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Scope;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * Rewrites nextpnr's cells and parameters as those of Diamond's library, whose pins do not invert.
 */
final class DiamondCells {
  private static final int INITVAL_BITS = 320;
  private static final String SELECTOR = "MUX";

  /** Each level of hierarchy has its own inverters, so that a kept one gains no ports. */
  private record Inverse(Scope scope, int net) {}

  private final Target target;
  private final Slice slice;
  private final boolean isEdif;
  private final Builder builder;
  private final Map<Inverse, Integer> inverses = new HashMap<>();

  private DiamondCells(Target target, Slice slice, boolean isEdif, Builder builder) {
    this.target = target;
    this.slice = slice;
    this.isEdif = isEdif;
    this.builder = builder;
  }

  /** In EDIF, Diamond takes every table as a string. */
  static Netlist run(Netlist netlist, Target target, Slice slice, boolean isEdif) {
    Rewriter rewriter = new Rewriter(netlist);
    DiamondCells pass = new DiamondCells(target, slice, isEdif, rewriter.builder());
    return rewriter.run(
        (index, _) ->
            netlist.cell(index) instanceof Instance cell && cell.kind() == Instance.Kind.PRIMITIVE
                ? pass.replace(cell.map(rewriter::map))
                : null);
  }

  private @Nullable Signal replace(Instance cell) {
    return switch (cell.type()) {
      case FlipFlopCell.TRELLIS -> flipFlop(cell);
      case "TRELLIS_IO" -> pad(cell);
      case "TRELLIS_DPR16X4" -> lutRam(cell);
      case "LUT4" ->
          builder.add(Instance.primitive("LUT4", Map.of("init", table(cell, "INIT")), cell.pins()));
      case "CCU2C", "CCU2D" -> {
        Instance low = CellRenaming.with(cell, "INIT0", table(cell, "INIT0"));
        yield builder.add(CellRenaming.with(low, "INIT1", table(cell, "INIT1")));
      }
      default -> target.resource(cell.type()) == Resource.BLOCK_RAM ? blockRam(cell) : null;
    };
  }

  private Value table(Instance cell, String parameter) {
    Bits rows = Bits.of(Slice.LUT_ROWS, LatticeValues.number(cell, parameter, 0));
    return isEdif ? LatticeValues.hexadecimal(rows) : Value.of(rows);
  }

  /** Diamond's mapper moves an inverter into the pins that it feeds. */
  private int inverse(int net) {
    if (Net.isConstant(net)) {
      return Net.of(net != Net.ONE);
    }
    Origin origin = builder.currentOrigin().anonymous();
    return inverses.computeIfAbsent(
        new Inverse(origin.scope(), net), _ -> builder.add(Slice.inverter(net), origin).only());
  }

  private Signal flipFlop(Instance cell) {
    Instance vendors = FlipFlopCell.of(cell).vendors(slice, this::inverse);
    Value reset = GlobalReset.settingOf(cell, builder.currentOrigin());
    return Pins.replace(cell, CellRenaming.with(vendors, GlobalReset.NAME, reset), builder);
  }

  private Signal pad(Instance cell) {
    String direction = Parameters.keyword(cell, "DIR", "INPUT");
    Pin data = Pin.input("I", Pins.net(cell, "I"));
    Pin off = Pin.input("T", Pins.net(cell, "T"));
    Pin output = Pin.output("O", 1);
    Signal outside = Signal.of(Pins.net(cell, "B", Net.X));
    if (direction.equals("OUTPUT")) {
      boolean floats = off.input().only() != Net.ZERO;
      List<Pin> pins = floats ? List.of(data, off, output) : List.of(data, output);
      Signal driven = builder.add(Instance.primitive(floats ? "OBZ" : "OB", Map.of(), pins));
      return Pins.outputs(cell, Map.of("B", driven));
    }
    if (direction.equals("INPUT")) {
      Instance pad = Instance.primitive("IB", Map.of(), List.of(Pin.input("I", outside), output));
      return Pins.outputs(cell, Map.of("O", builder.add(pad), "B", Signal.of(Net.Z)));
    }
    List<Pin> pins = List.of(data, off, output, Pin.inout("B", outside));
    return Pins.replace(cell, Instance.primitive("BB", Map.of(), pins), builder);
  }

  private Signal lutRam(Instance cell) {
    List<Pin> pins = new ArrayList<>();
    for (String bus : List.of("DI", "WAD", "RAD")) {
      Pins.numbered(bus, Pins.bus(cell, bus, 4))
          .forEach((name, bit) -> pins.add(Pin.input(name, bit)));
    }
    pins.add(Pin.input("WRE", selected(cell, "WRE")));
    pins.add(Pin.input("WCK", selected(cell, "WCK")));
    for (int bit = 0; bit < 4; bit++) {
      pins.add(Pin.output("DO" + bit, 1));
    }
    Value contents =
        LatticeValues.hexadecimal(Bits.of(64, LatticeValues.number(cell, "INITVAL", 0)));
    Signal data = builder.add(Instance.primitive("DPR16X4C", Map.of("initval", contents), pins));
    return Pins.outputs(cell, Map.of("DO", data));
  }

  /** What a pin is behind nextpnr's selector for it. */
  private int selected(Instance cell, String pin) {
    int net = Pins.net(cell, pin);
    return switch (Parameters.keyword(cell, pin + SELECTOR, pin)) {
      case "INV" -> inverse(net);
      case "0" -> Net.ZERO;
      case "1" -> Net.ONE;
      default -> net;
    };
  }

  private Signal blockRam(Instance cell) {
    Map<String, Value> parameters = new LinkedHashMap<>();
    Map<String, Pin> pins = new LinkedHashMap<>();
    cell.pins().forEach(pin -> pins.put(pin.name(), pin));
    cell.parameters()
        .forEach(
            (name, value) -> {
              if (name.endsWith(SELECTOR)) {
                String pin = name.substring(0, name.length() - SELECTOR.length());
                pins.put(pin, Pin.input(pin, selected(cell, pin)));
              } else {
                parameters.put(name, name.startsWith("INITVAL_") ? contents(value) : value);
              }
            });
    return builder.add(Instance.primitive(cell.type(), parameters, List.copyOf(pins.values())));
  }

  private static Value contents(Value value) {
    return value instanceof Value.Vector(Bits bits, _)
        ? LatticeValues.hexadecimal(Bits.of(INITVAL_BITS, bits.toUnsigned()))
        : value;
  }
}
