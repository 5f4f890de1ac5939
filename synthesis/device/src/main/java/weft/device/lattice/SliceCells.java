package weft.device.lattice;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.device.CellTiming;
import weft.device.CellTiming.Clocked;
import weft.device.CellTiming.Sense;
import weft.device.CellTiming.Through;
import weft.device.Footprint;
import weft.device.LutArcs;
import weft.device.ModelFiles;
import weft.device.Parameters;
import weft.device.PrimitiveGroup;
import weft.device.Resource;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;

/** The LUTs, carry cells, wide multiplexers and flip-flops. */
record SliceCells(Slice slice, LatticeSpeed speed) implements PrimitiveGroup {
  @Override
  public @Nullable Footprint footprint(String primitive) {
    if (FlipFlopCell.isFlipFlop(primitive)) {
      return Footprint.of(Resource.FLIP_FLOP);
    }
    return switch (primitive) {
      case "LUT4", "INV" -> Footprint.of(Resource.LUT);
      case "CCU2C", "CCU2D", "CCU2" -> Footprint.inLuts(Resource.CARRY, 2);
      case "PFUMX", "L6MUX21" -> Footprint.of(Resource.WIDE_MUX);
      case "WIDEFN9" -> Footprint.inLuts(Resource.WIDE_MUX, 2);
      default -> null;
    };
  }

  @Override
  public boolean isDedicated(Instance instance, String pin) {
    return switch (instance.type()) {
      case "CCU2C", "CCU2D", "CCU2" -> pin.equals("CIN");
      case "PFUMX", "L6MUX21" -> !pin.equals("C0") && !pin.equals("SD");
      default -> false;
    };
  }

  @Override
  public CellTiming timing(Instance instance) {
    return switch (instance.type()) {
      case "LUT4" -> {
        long truth = LatticeValues.number(instance, "INIT", 0);
        yield LutArcs.of(instance, Slice.LUT_PINS, "Z", truth, _ -> speed.lut());
      }
      case "INV" ->
          CellTiming.combinational(List.of(new Through("A", "Z", speed.lut(), Sense.OPPOSITE)));
      case "CCU2C", "CCU2D", "CCU2" -> carry(instance);
      case "PFUMX", "L6MUX21" -> wideMux(LatticeMultiplexers.pinsOf(instance.type()));
      case "WIDEFN9" -> wideFunction(instance);
      default -> flipFlop(instance);
    };
  }

  private CellTiming carry(Instance cell) {
    List<Through> arcs = new ArrayList<>();
    arcs.add(new Through("CIN", "S0", speed.carryToSum(), Sense.EITHER));
    arcs.add(new Through("CIN", "S1", speed.carryToSum() + speed.carry() / 2, Sense.EITHER));
    arcs.add(new Through("CIN", "COUT", speed.carry()));
    addOperands(arcs, cell, "0", "S0", speed.lut());
    addOperands(arcs, cell, "0", "S1", speed.operandToCarry() + speed.carryToSum() / 2);
    addOperands(arcs, cell, "0", "COUT", speed.operandToCarry());
    addOperands(arcs, cell, "1", "S1", speed.lut());
    addOperands(arcs, cell, "1", "COUT", speed.operandToCarry());
    return CellTiming.combinational(arcs);
  }

  private static void addOperands(
      List<Through> arcs, Instance cell, String half, String output, int delay) {
    for (String pin : Slice.LUT_PINS) {
      if (!Net.isConstant(Pins.net(cell, pin + half))) {
        arcs.add(new Through(pin + half, output, delay, Sense.EITHER));
      }
    }
  }

  private CellTiming wideMux(List<String> pins) {
    return CellTiming.combinational(
        List.of(
            new Through(pins.get(0), "Z", speed.wideMux()),
            new Through(pins.get(1), "Z", speed.wideMux()),
            new Through(pins.get(2), "Z", speed.lut(), Sense.EITHER)));
  }

  private CellTiming wideFunction(Instance cell) {
    List<Through> arcs = new ArrayList<>();
    arcs.add(new Through("SEL", "Z", speed.lut(), Sense.EITHER));
    addOperands(arcs, cell, "0", "Z", speed.lut() + speed.wideMux());
    addOperands(arcs, cell, "1", "Z", speed.lut() + speed.wideMux());
    return CellTiming.combinational(arcs);
  }

  private CellTiming flipFlop(Instance instance) {
    String clock = FlipFlopCell.clockPin(instance.type());
    boolean rising = !Parameters.keyword(instance, "CLKMUX", "").equals("INV");
    List<Clocked> setups = new ArrayList<>();
    for (Pin pin : instance.pins()) {
      if (pin.direction().reads() && !pin.name().equals(clock)) {
        boolean isData = pin.name().startsWith("D");
        setups.add(new Clocked(pin.name(), clock, rising, speed.lut() / (isData ? 4 : 1)));
      }
    }
    Clocked launch = new Clocked("Q", clock, rising, speed.clockToOutput());
    return new CellTiming(List.of(), List.of(launch), setups);
  }

  @Override
  public List<SourceFile> models() {
    return switch (slice) {
      case ECP5 ->
          ModelFiles.load(
              SliceCells.class, "trellis_logic.v", "diamond_flip_flops.v", "ecp5_carry.v");
      case MACHXO2 ->
          ModelFiles.load(
              SliceCells.class, "trellis_logic.v", "diamond_flip_flops.v", "machxo2_carry.v");
      case NEXUS -> ModelFiles.load(SliceCells.class, "nexus_logic.v");
    };
  }
}
