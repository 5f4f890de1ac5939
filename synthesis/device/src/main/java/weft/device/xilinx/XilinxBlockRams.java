package weft.device.xilinx;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.device.CellTiming;
import weft.device.CellTiming.Clocked;
import weft.device.CellTiming.Through;
import weft.device.Footprint;
import weft.device.ModelFiles;
import weft.device.Parameters;
import weft.device.PrimitiveGroup;
import weft.device.RamKind;
import weft.device.Resource;
import weft.device.xilinx.XilinxBlockRam.Port;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;

/** What the block RAMs and UltraRAMs take of a part, their arcs and their models. */
record XilinxBlockRams(Series series, XilinxSpeed speed) implements PrimitiveGroup {
  static final int READ = 2450;
  private static final int PIPELINED_READ = 880;
  private static final int SETUP = 570;
  private static final int CASCADE = 430;

  /** Like the others, as it would be in the slowest fabric. */
  private static final int ULTRA_READ = 4200;

  @Override
  public @Nullable Footprint footprint(String primitive) {
    return switch (primitive) {
      case "RAMB18E1", "RAMB18E2" -> Footprint.of(Resource.BLOCK_RAM, 1);
      case "RAMB36E1", "RAMB36E2" -> Footprint.of(Resource.BLOCK_RAM, 2);
      case "URAM288", "URAM288_BASE" -> Footprint.of(Resource.LARGE_RAM);
      default -> null;
    };
  }

  @Override
  public CellTiming timing(Instance instance) {
    return instance.type().startsWith("URAM") ? ultraRam(instance) : blockRam(instance);
  }

  private CellTiming blockRam(Instance block) {
    Series generation = block.type().endsWith("E1") ? Series.SEVEN : Series.ULTRASCALE;
    int wide = block.type().startsWith("RAMB18") ? 36 : 72;
    boolean readsWide = Parameters.number(block, "READ_WIDTH_A", 0) == wide;
    boolean simpleDual = readsWide || Parameters.number(block, "WRITE_WIDTH_B", 0) == wide;
    List<Through> throughs = new ArrayList<>();
    List<Clocked> launches = new ArrayList<>();
    List<Clocked> setups = new ArrayList<>();
    for (Port side : Port.values()) {
      boolean pipelined =
          Parameters.number(block, "DO" + side + "_REG", generation.isUltraScale() ? 1 : 0) != 0;
      List<String> outputs = new ArrayList<>(side.outputs(generation));
      outputs.addAll(List.of("CASCADEOUT" + side, "CASDOUT" + side, "CASDOUTP" + side));
      for (String pin : outputs) {
        launches.add(
            clocked(block, pin, readsWide ? Port.A : side, pipelined ? PIPELINED_READ : READ));
        for (String from : List.of("CASCADEIN", "CASDIN", "CASDINP")) {
          throughs.add(new Through(from + side, pin, speed.scaled(CASCADE)));
        }
      }
      for (String pin : side.inputs(generation)) {
        setups.add(clocked(block, pin, simpleDual ? Port.B : side, SETUP));
      }
      for (String pin :
          List.of(
              side.enable,
              side.address,
              side.write,
              side.reset,
              side.stageEnable,
              side.stageReset,
              "ADDREN" + side)) {
        setups.add(clocked(block, pin, side, SETUP));
      }
      for (String pin : List.of("CASDOMUX" + side, "CASDOMUXEN_" + side)) {
        setups.add(clocked(block, pin, readsWide ? Port.A : side, SETUP));
      }
    }
    return new CellTiming(throughs, launches, setups);
  }

  private Clocked clocked(Instance block, String pin, Port side, int delay) {
    boolean rising = Parameters.number(block, "IS_" + side.clock + "_INVERTED", 0) == 0;
    return new Clocked(pin, side.clock, rising, speed.scaled(delay));
  }

  private CellTiming ultraRam(Instance block) {
    boolean rising = Parameters.number(block, "IS_CLK_INVERTED", 0) == 0;
    List<Clocked> launches = new ArrayList<>();
    List<Clocked> setups = new ArrayList<>();
    for (Pin pin : block.pins()) {
      if (pin.direction().drives()) {
        String register = pin.name().endsWith("_A") ? "OREG_A" : "OREG_B";
        boolean pipelined = Parameters.keyword(block, register, "FALSE").equals("TRUE");
        launches.add(
            new Clocked(pin.name(), "CLK", rising, speed.scaled(pipelined ? READ : ULTRA_READ)));
      } else if (!pin.name().equals("CLK")) {
        setups.add(new Clocked(pin.name(), "CLK", rising, speed.scaled(SETUP)));
      }
    }
    return new CellTiming(List.of(), launches, setups);
  }

  @Override
  public boolean isDedicated(Instance instance, String pin) {
    return pin.startsWith("CASCADEIN") || pin.startsWith("CASDIN") || pin.startsWith("CAS_IN");
  }

  @Override
  public List<SourceFile> models() {
    List<SourceFile> models = new ArrayList<>(ModelFiles.load(RamKind.class, "ram_core.v"));
    models.addAll(
        ModelFiles.load(
            XilinxBlockRams.class,
            "xilinx_ram_core.v",
            series.isUltraScale() ? "ultrascale_rams.v" : "series7_rams.v"));
    return models;
  }
}
