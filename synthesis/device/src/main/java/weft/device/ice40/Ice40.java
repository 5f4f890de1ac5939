package weft.device.ice40;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weft.base.Bits;
import weft.base.Bits.Bit;
import weft.base.SourceFile;
import weft.device.CarryChains;
import weft.device.DelayModel;
import weft.device.FlipFlops;
import weft.device.HardBlocks;
import weft.device.ModelFiles;
import weft.device.Pads;
import weft.device.Part;
import weft.device.Resource;
import weft.device.Target;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.netlist.Value;

/** One iCE40 part as a target. */
record Ice40(Part part) implements Target {
  private static final List<String> LUT_PINS = List.of("I0", "I1", "I2", "I3");

  @Override
  public String family() {
    return "ice40";
  }

  @Override
  public int lutSize() {
    return LUT_PINS.size();
  }

  @Override
  public Instance lut(Cell.Lut lut) {
    // A small LUT takes the high pins, which are the fast ones.
    int unused = lutSize() - lut.address().width();
    Signal inputs = Signal.concat(Signal.filled(unused, Net.X), lut.address()).unknownAsZero();
    List<Pin> pins = new ArrayList<>();
    for (int i = 0; i < lutSize(); i++) {
      pins.add(Pin.input(LUT_PINS.get(i), inputs.get(i)));
    }
    pins.add(Pin.output("O", 1));
    Bits table = Bits.generate(16, row -> Bit.of((lut.truth() >> (row >> unused) & 1) != 0));
    return Instance.primitive("SB_LUT4", Map.of("LUT_INIT", Value.of(table)), pins);
  }

  @Override
  public FlipFlops flipFlops() {
    return new Ice40FlipFlops();
  }

  @Override
  public Optional<CarryChains> carryChains() {
    return Optional.of(new Ice40Carries());
  }

  @Override
  public Optional<Pads> pads() {
    return Optional.of(new Ice40Pads());
  }

  @Override
  public HardBlocks hardBlocks() {
    return Ice40Blocks.of(part);
  }

  @Override
  public DelayModel delays() {
    return Ice40Delays.of(part);
  }

  @Override
  public List<HandOff> handOffs() {
    return List.of(HandOff.NEXTPNR_ICE40, HandOff.ICECUBE, HandOff.RADIANT);
  }

  @Override
  public Optional<String> objection(Instance primitive) {
    boolean namesFile =
        switch (primitive.parameters().get("INIT_FILE")) {
          case Value.Text(String file) -> !file.isEmpty();
          case Value.Vector(Bits bits, _) -> bits.toUnsigned().signum() != 0;
          case null, default -> false;
        };
    return namesFile
        ? Optional.of("INIT_FILE is not supported; give INIT_0 to INIT_F, or use $readmemh")
        : Optional.empty();
  }

  @Override
  public Resource resource(String primitive) {
    if (primitive.startsWith("SB_DFF")) {
      return Resource.FLIP_FLOP;
    }
    if (primitive.startsWith("SB_RAM40_4K")) {
      return Resource.BLOCK_RAM;
    }
    return switch (primitive) {
      case "SB_LUT4" -> Resource.LUT;
      case "SB_CARRY" -> Resource.CARRY;
      case "SB_SPRAM256KA" -> Resource.LARGE_RAM;
      case "SB_MAC16" -> Resource.DSP;
      case "SB_IO", "SB_GB_IO", "SB_IO_OD", "SB_IO_I3C" -> Resource.PAD;
      case "SB_GB" -> Resource.CLOCK_BUFFER;
      default -> Resource.OTHER;
    };
  }

  @Override
  public List<SourceFile> models() {
    return Ice40Blocks.models();
  }

  @Override
  public List<SourceFile> vhdlModels() {
    return ModelFiles.load(Ice40.class, "ice40_logic.vhd", "ice40_blocks.vhd");
  }
}
