package weft.device.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;

/** What Lattice's RAM primitives take of a part, their arcs and their models. */
public record LatticeRams(Slice slice, LatticeSpeed speed) implements PrimitiveGroup {
  private static final int SETUP = 300;

  /** A pin of a block: what it is for, the port that it names if any, and the number of its bit. */
  private static final Pattern PIN =
      Pattern.compile("(DI|DO|AD|CE|OCE|CEOUT|WE|CS|RST|BEN?)([ABWR]?)(?:\\d*|_N)");

  @Override
  public @Nullable Footprint footprint(String primitive) {
    return switch (primitive) {
      case "DP16KD",
          "PDPW16KD",
          "DP8KC",
          "PDPW8KC",
          "SP8KC",
          "DP16K",
          "PDP16K",
          "PDPSC16K",
          "SP16K" ->
          Footprint.of(Resource.BLOCK_RAM);
      case "DPSC512K" -> Footprint.of(Resource.LARGE_RAM);
      case "TRELLIS_DPR16X4", "DPR16X4" ->
          Footprint.inLuts(Resource.LUT_RAM, LatticeRamKinds.LUT_RAM_LUTS);
      default -> null;
    };
  }

  @Override
  public CellTiming timing(Instance instance) {
    return instance.type().endsWith("16X4") ? lutRam(instance) : block(instance);
  }

  private CellTiming lutRam(Instance instance) {
    boolean rising = !Parameters.keyword(instance, "WCKMUX", "").equals("INV");
    return new CellTiming(
        List.of(new Through("RAD", "DO", speed.lut(), CellTiming.Sense.EITHER)),
        List.of(new Clocked("DO", "WCK", rising, speed.clockToOutput() + speed.lut())),
        Stream.of("DI", "WAD", "WRE")
            .map(pin -> new Clocked(pin, "WCK", rising, speed.scaled(SETUP)))
            .toList());
  }

  private CellTiming block(Instance block) {
    List<Clocked> launches = new ArrayList<>();
    List<Clocked> setups = new ArrayList<>();
    for (Pin pin : block.pins()) {
      var name = PIN.matcher(pin.name());
      if (name.matches()) {
        String port = portOf(block, name.group(1), name.group(2));
        String clock = block.pin("CLK") == null ? "CLK" + port : "CLK";
        boolean rising = !Parameters.keyword(block, clock + "MUX", "").equals("INV");
        if (pin.direction().drives()) {
          launches.add(
              new Clocked(pin.name(), clock, rising, speed.scaled(readDelay(block, port))));
        } else {
          setups.add(new Clocked(pin.name(), clock, rising, speed.scaled(SETUP)));
        }
      }
    }
    return new CellTiming(List.of(), launches, setups);
  }

  /** The letter of the port whose clock a pin belongs to. */
  private static String portOf(Instance block, String purpose, String letter) {
    if (letter.isEmpty()) {
      return purpose.equals("DI") || purpose.equals("BE") ? "W" : "R";
    }
    // A true dual-port block that is set to twice its width uses each port's data pins for the
    // other.
    long width = Parameters.number(block, "DATA_WIDTH_A", 0);
    boolean isWide = width == (block.type().equals("DP8KC") ? 18 : 36);
    if (isWide && purpose.startsWith("D")) {
      return purpose.equals("DI") ? "A" : "B";
    }
    return letter;
  }

  private int readDelay(Instance block, String port) {
    boolean pipelined =
        Stream.of("REGMODE", "OUTREG", "REGMODE_" + port, "OUTREG_" + port)
            .map(parameter -> Parameters.keyword(block, parameter, ""))
            .anyMatch(List.of("OUTREG", "USED", "OUT_REG")::contains);
    return readDelay(slice, pipelined);
  }

  /** In the slowest speed grade, as nextpnr has them. */
  static int readDelay(Slice slice, boolean pipelined) {
    return switch (slice) {
      case ECP5 -> pipelined ? 1000 : 5800;
      case MACHXO2 -> pipelined ? 1200 : 5000;
      case NEXUS -> pipelined ? 1500 : 3900;
    };
  }

  @Override
  public List<SourceFile> models() {
    List<SourceFile> models = new ArrayList<>(ModelFiles.load(RamKind.class, "ram_core.v"));
    models.addAll(
        switch (slice) {
          case ECP5 -> ModelFiles.load(LatticeRams.class, "trellis_rams.v", "ecp5_rams.v");
          case MACHXO2 -> ModelFiles.load(LatticeRams.class, "trellis_rams.v", "machxo2_rams.v");
          case NEXUS -> ModelFiles.load(LatticeRams.class, "nexus_rams.v");
        });
    return models;
  }
}
