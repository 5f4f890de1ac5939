package weft.device.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.netlist.Attribute;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.netlist.Value;

/** Rewrites the vendor's cells that nextpnr does not know as those that it does. */
final class NextpnrCells {
  /** Over (low, high, select). */
  private static final long MULTIPLEXER = 0b1100_1010;

  private static final int UNFIT = -1;
  private static final int MOST_MUX_LEVELS = 3;

  private final Netlist netlist;
  private final Slice slice;
  private final Loads loads;
  private final Rewriter rewriter;
  private final Builder builder;
  private final NexusConstants constants;

  private NextpnrCells(Netlist netlist, Slice slice) {
    this.netlist = netlist;
    this.slice = slice;
    loads = new Loads(netlist);
    rewriter = new Rewriter(netlist);
    builder = rewriter.builder();
    constants = new NexusConstants(builder);
  }

  static Netlist run(Netlist netlist, Slice slice) {
    NextpnrCells pass = new NextpnrCells(netlist, slice);
    return pass.rewriter.run((index, _) -> pass.replace(index));
  }

  private @Nullable Signal replace(int index) {
    if (!(netlist.cell(index) instanceof Instance source)
        || source.kind() != Instance.Kind.PRIMITIVE) {
      return null;
    }
    String type = source.type();
    if (type.equals("PUR")) {
      // It only starts a simulation.
      return Signal.EMPTY;
    }
    if (!slice.isTrellis()) {
      String known = FlipFlopCell.isInPad(type) ? type.substring(1) : type;
      return builder.add(constants.driven(CellRenaming.renamed(mapped(source), known)));
    }
    if (FlipFlopCell.isFlipFlop(type)) {
      return flipFlop(mapped(source));
    }
    return switch (type) {
      case "IB", "IBPU", "IBPD" -> inputPad(mapped(source), "I", "O");
      case "ILVDS" -> inputPad(mapped(source), "A", "Z");
      case "OB", "OBZ", "OBZPU", "OBZPD" -> outputPad(mapped(source), "I", "O", "");
      case "OLVDS" -> outputPad(mapped(source), "A", "Z", "ZN");
      case "OBCO" -> outputPad(mapped(source), "I", "OT", "OC");
      case "BB", "BBPU", "BBPD", "BBW" -> twoWayPad(mapped(source));
      case "PFUMX", "L6MUX21" ->
          levelOf(source, 1) == UNFIT ? multiplexerInLut(mapped(source)) : null;
      case "CCU2C", "CCU2D" -> withBothCarryPins(mapped(source));
      case "MULT18X18C" -> builder.add(CellRenaming.renamed(mapped(source), "MULT18X18D"));
      case "ALU54A" -> builder.add(CellRenaming.renamed(mapped(source), "ALU54B"));
      case "SP8KC" -> builder.add(portOfDualRam(mapped(source)));
      default -> null;
    };
  }

  private Instance mapped(Instance source) {
    return source.map(rewriter::map);
  }

  private Signal flipFlop(Instance cell) {
    String type = cell.type();
    Value reset = GlobalReset.settingOf(cell, builder.currentOrigin());
    if (FlipFlopCell.isInPad(type)) {
      addAttribute("syn_useioff", Value.of(1));
      addAttribute("ioff_dir", Value.of(type.startsWith("I") ? "input" : "output"));
    }
    Instance trellis = FlipFlopCell.isVendors(type) ? FlipFlopCell.of(cell).trellis() : cell;
    return Pins.replace(cell, CellRenaming.with(trellis, GlobalReset.NAME, reset), builder);
  }

  private void addAttribute(String name, Value value) {
    Origin origin = builder.currentOrigin();
    builder.at(origin.withAttributes(origin.attributes().plus(new Attribute(name, value, null))));
  }

  /** nextpnr fails without them. It would spend a cell on a first carry in that is not open. */
  private Signal withBothCarryPins(Instance cell) {
    List<Pin> pins = new ArrayList<>(cell.pins());
    if (cell.pin("CIN") == null) {
      pins.add(Pin.input("CIN", Signal.EMPTY));
    }
    if (cell.pin("COUT") == null) {
      pins.add(Pin.output("COUT", 1));
    }
    return Pins.replace(cell, cell.withPins(pins), builder);
  }

  private Signal inputPad(Instance pad, String outside, String inside) {
    List<Pin> pins = List.of(Pin.inout("B", Signal.of(Pins.net(pad, outside))), Pin.output("O", 1));
    return Pins.output(pad, inside, addPad(pad, "INPUT", pins).top());
  }

  /** nextpnr drives the second pin of a pair by itself. */
  private Signal outputPad(Instance pad, String inside, String outside, String complement) {
    List<Pin> pins = drivingPins(pad, inside, Net.X);
    Signal driven = addPad(pad, "OUTPUT", pins);
    return Pins.outputs(pad, Map.of(outside, driven, complement, Signal.of(Net.Z)));
  }

  private Signal twoWayPad(Instance pad) {
    List<Pin> pins = drivingPins(pad, "I", Pins.net(pad, "B", Net.X));
    pins.add(Pin.output("O", 1));
    Signal outputs = addPad(pad, "BIDIR", pins);
    return Pins.outputs(pad, Map.of("B", outputs.slice(0, 1), "O", outputs.from(1)));
  }

  private static List<Pin> drivingPins(Instance pad, String data, int outside) {
    List<Pin> pins = new ArrayList<>();
    pins.add(Pin.inout("B", Signal.of(outside)));
    pins.add(Pin.input("I", Pins.net(pad, data)));
    if (pad.pin("T") != null) {
      pins.add(Pin.input("T", Pins.net(pad, "T")));
    }
    return pins;
  }

  private Signal addPad(Instance pad, String direction, List<Pin> pins) {
    if (pad.type().endsWith("PU") || pad.type().endsWith("PD")) {
      addAttribute("PULLMODE", Value.of(pad.type().endsWith("PU") ? "UP" : "DOWN"));
    }
    return builder.add(Instance.primitive("TRELLIS_IO", Map.of("DIR", Value.of(direction)), pins));
  }

  /** How many multiplexers deep a cell is above its LUTs, if a slice can hold it as it is wired. */
  private int levelOf(@Nullable Cell cell, int depth) {
    if (Slice.function(cell) != null) {
      return 0;
    }
    if (depth > MOST_MUX_LEVELS
        || !(cell instanceof Instance mux)
        || !(mux.type().equals("PFUMX") || mux.type().equals("L6MUX21"))) {
      return UNFIT;
    }
    List<String> pins = LatticeMultiplexers.pinsOf(mux.type());
    int low = levelBehind(Pins.net(mux, pins.get(0)), depth);
    int high = levelBehind(Pins.net(mux, pins.get(1)), depth);
    boolean fits = low != UNFIT && low == high && mux.type().equals("PFUMX") == (low == 0);
    return fits ? low + 1 : UNFIT;
  }

  private int levelBehind(int net, int depth) {
    return loads.count(net) == 1 ? levelOf(netlist.driver(net), depth + 1) : UNFIT;
  }

  private Signal multiplexerInLut(Instance mux) {
    List<String> pins = LatticeMultiplexers.pinsOf(mux.type());
    Signal inputs = Signal.generate(pins.size(), pin -> Pins.net(mux, pins.get(pin)));
    return Pins.replace(mux, slice.lut(new Cell.Lut(inputs, MULTIPLEXER)), builder);
  }

  private static Instance portOfDualRam(Instance ram) {
    return CellRenaming.renamed(
        ram,
        "DP8KC",
        pin -> pin.replaceFirst("(\\d*)$", "A$1"),
        parameter -> parameter.replaceFirst("^(DATA_WIDTH|REGMODE|CSDECODE|WRITEMODE)$", "$1_A"));
  }
}
