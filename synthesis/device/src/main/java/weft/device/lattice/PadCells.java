package weft.device.lattice;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.device.CellTiming;
import weft.device.CellTiming.Through;
import weft.device.Footprint;
import weft.device.ModelFiles;
import weft.device.PrimitiveGroup;
import weft.device.Resource;
import weft.netlist.Instance;

/** The arcs and models of the pads. */
public record PadCells(Slice slice, LatticeSpeed speed) implements PrimitiveGroup {
  static final int INPUT_DELAY = 1200;
  static final int OUTPUT_DELAY = 3000;

  @Override
  public @Nullable Footprint footprint(String primitive) {
    return switch (primitive) {
      case "TRELLIS_IO",
          "IB",
          "IBPU",
          "IBPD",
          "OB",
          "OBZ",
          "OBZPU",
          "OBZPD",
          "BB",
          "BBPU",
          "BBPD",
          "BBW" ->
          Footprint.of(Resource.PAD);
      case "ILVDS", "OLVDS" -> Footprint.of(Resource.PAD, 2);
      default -> null;
    };
  }

  @Override
  public CellTiming timing(Instance pad) {
    int in = speed.scaled(INPUT_DELAY);
    int out = speed.scaled(OUTPUT_DELAY);
    String type = pad.type();
    String pin = type.startsWith("O") ? "O" : "B";
    List<Through> arcs = new ArrayList<>();
    if (type.endsWith("LVDS")) {
      arcs.add(new Through("A", "Z", type.startsWith("I") ? in : out));
    } else if (type.startsWith("I")) {
      arcs.add(new Through("I", "O", in));
    } else {
      arcs.add(new Through("I", pin, out));
      arcs.add(new Through("T", pin, out, CellTiming.Sense.EITHER));
      arcs.add(new Through("B", "O", in));
    }
    return CellTiming.combinational(arcs);
  }

  @Override
  public boolean isDedicated(Instance pad, String pin) {
    return switch (pad.type().charAt(0)) {
      case 'I' -> pin.equals("I") || pin.startsWith("A");
      case 'O' -> pin.equals("O") || pin.startsWith("Z");
      default -> pin.equals("B");
    };
  }

  @Override
  public List<SourceFile> models() {
    return slice.isTrellis()
        ? ModelFiles.load(PadCells.class, "pads.v", "trellis_pads.v")
        : ModelFiles.load(PadCells.class, "pads.v");
  }
}
