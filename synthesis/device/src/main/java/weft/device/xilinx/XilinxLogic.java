package weft.device.xilinx;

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

/** The primitives of a slice, but for its RAMs and shift registers. */
record XilinxLogic(XilinxSpeed speed) implements PrimitiveGroup {
  static final int LUT = 124;
  static final int WIDE_MUX = 190;
  static final int CLOCK_TO_OUTPUT = 456;

  /** Through a whole carry cell. */
  static final int CARRY = 116;

  private static final int SETUP = 50;
  private static final int ENABLE_SETUP = 200;
  private static final int RESET_SETUP = 430;
  private static final int GATE_TO_OUTPUT = 560;
  private static final int SELECT = 280;
  private static final int CARRY_TO_SUM = 310;
  private static final int OPERAND_TO_CARRY = 490;
  private static final int OPERAND_TO_SUM = 540;

  static boolean isCarry(Instance instance) {
    return instance.kind() == Instance.Kind.PRIMITIVE && instance.type().startsWith("CARRY");
  }

  @Override
  public @Nullable Footprint footprint(String primitive) {
    return footprintOf(primitive);
  }

  static boolean isOfSlice(String primitive) {
    return footprintOf(primitive) != null;
  }

  private static @Nullable Footprint footprintOf(String primitive) {
    return switch (primitive) {
      case "LUT1", "LUT2", "LUT3", "LUT4", "LUT5", "LUT6", "LUT6_2", "INV" ->
          Footprint.of(Resource.LUT);
      case "FDRE", "FDSE", "FDCE", "FDPE" -> Footprint.of(Resource.FLIP_FLOP);
      case "LDCE", "LDPE" -> Footprint.of(Resource.LATCH);
      case "CARRY4", "CARRY8" -> Footprint.of(Resource.CARRY);
      case "MUXF7", "MUXF8", "MUXF9" -> Footprint.of(Resource.WIDE_MUX);
      // Vivado gathers these into whole carry cells.
      case "MUXCY", "XORCY" -> Footprint.of(Resource.OTHER);
      default -> null;
    };
  }

  @Override
  public CellTiming timing(Instance instance) {
    return switch (instance.type()) {
      case "LUT6_2" -> dualLut();
      case "INV" ->
          CellTiming.combinational(
              List.of(new Through("I", "O", speed.scaled(LUT), Sense.OPPOSITE)));
      case "MUXCY", "XORCY" -> carryBit();
      case "FDRE", "FDSE", "FDCE", "FDPE" -> flipFlop(instance);
      case "LDCE", "LDPE" -> latch(instance);
      case "CARRY4", "CARRY8" -> carry();
      case "MUXF7", "MUXF8", "MUXF9" -> multiplexer();
      default ->
          LutArcs.of(instance, Parameters.number(instance, "INIT", 0), _ -> speed.scaled(LUT));
    };
  }

  @Override
  public boolean isDedicated(Instance instance, String pin) {
    return switch (instance.type()) {
      case "CARRY4", "CARRY8" -> pin.equals("CI") || pin.equals("S");
      case "MUXF7", "MUXF8", "MUXF9" -> !pin.equals("S");
      case "MUXCY", "XORCY" -> !pin.equals("DI");
      default -> false;
    };
  }

  @Override
  public List<SourceFile> models() {
    return ModelFiles.load(XilinxLogic.class, "xilinx_logic.v");
  }

  private CellTiming dualLut() {
    List<Through> arcs = new ArrayList<>();
    for (int input = 0; input < 6; input++) {
      arcs.add(new Through("I" + input, "O6", speed.scaled(LUT), Sense.EITHER));
      if (input < 5) {
        arcs.add(new Through("I" + input, "O5", speed.scaled(LUT), Sense.EITHER));
      }
    }
    return CellTiming.combinational(arcs);
  }

  private CellTiming flipFlop(Instance instance) {
    boolean rising = Parameters.number(instance, "IS_C_INVERTED", 0) == 0;
    List<Clocked> setups = new ArrayList<>();
    setups.add(new Clocked("D", "C", rising, speed.scaled(SETUP)));
    setups.add(new Clocked("CE", "C", rising, speed.scaled(ENABLE_SETUP)));
    for (String pin : List.of("R", "S", "CLR", "PRE")) {
      setups.add(new Clocked(pin, "C", rising, speed.scaled(RESET_SETUP)));
    }
    Clocked launch = new Clocked("Q", "C", rising, speed.scaled(CLOCK_TO_OUTPUT));
    return new CellTiming(List.of(), List.of(launch), setups);
  }

  /** A latch launches as it opens and captures as it closes; it borrows no time. */
  private CellTiming latch(Instance instance) {
    boolean opensRising = Parameters.number(instance, "IS_G_INVERTED", 0) == 0;
    return new CellTiming(
        List.of(),
        List.of(new Clocked("Q", "G", opensRising, speed.scaled(GATE_TO_OUTPUT))),
        List.of(
            new Clocked("D", "G", !opensRising, speed.scaled(SETUP)),
            new Clocked("GE", "G", !opensRising, speed.scaled(ENABLE_SETUP))));
  }

  private CellTiming carry() {
    List<Through> arcs = new ArrayList<>();
    arcs.add(new Through("CI", "CO", speed.scaled(CARRY)));
    arcs.add(new Through("CI", "O", speed.scaled(CARRY_TO_SUM), Sense.EITHER));
    for (String pin : List.of("CYINIT", "CI_TOP", "DI", "S")) {
      arcs.add(new Through(pin, "CO", speed.scaled(OPERAND_TO_CARRY), Sense.EITHER));
      arcs.add(new Through(pin, "O", speed.scaled(OPERAND_TO_SUM), Sense.EITHER));
    }
    return CellTiming.combinational(arcs);
  }

  private CellTiming carryBit() {
    List<Through> arcs = new ArrayList<>();
    arcs.add(new Through("CI", "O", speed.scaled(CARRY / 4), Sense.EITHER));
    for (String pin : List.of("DI", "S", "LI")) {
      arcs.add(new Through(pin, "O", speed.scaled(SELECT), Sense.EITHER));
    }
    return CellTiming.combinational(arcs);
  }

  private CellTiming multiplexer() {
    return CellTiming.combinational(
        List.of(
            new Through("I0", "O", speed.scaled(WIDE_MUX)),
            new Through("I1", "O", speed.scaled(WIDE_MUX)),
            new Through("S", "O", speed.scaled(SELECT), Sense.EITHER)));
  }
}
