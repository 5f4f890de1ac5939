package weft.device.generic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weft.base.Bits;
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
import weft.netlist.Signal;
import weft.netlist.Value;

/** Cells {@code LUT1} to {@code LUT6} and two flip-flops. */
record Generic(String family, Part part, int lutSize) implements Target {
  @Override
  public Instance lut(Cell.Lut lut) {
    Signal inputs = lut.address().unknownAsZero();
    List<Pin> pins = new ArrayList<>();
    for (int i = 0; i < inputs.width(); i++) {
      pins.add(Pin.input("I" + i, inputs.get(i)));
    }
    pins.add(Pin.output("O", 1));
    Value table = Value.of(Bits.of(1 << inputs.width(), lut.truth()));
    return Instance.primitive("LUT" + inputs.width(), Map.of("INIT", table), pins);
  }

  @Override
  public FlipFlops flipFlops() {
    return new GenericFlipFlops();
  }

  @Override
  public Optional<CarryChains> carryChains() {
    return Optional.empty();
  }

  @Override
  public Optional<Pads> pads() {
    return Optional.empty();
  }

  @Override
  public HardBlocks hardBlocks() {
    return HardBlocks.NONE;
  }

  @Override
  public DelayModel delays() {
    return new GenericDelays();
  }

  @Override
  public Resource resource(String primitive) {
    if (primitive.startsWith(GenericFlipFlops.SYNCHRONOUS)) {
      return Resource.FLIP_FLOP;
    }
    boolean isLut = primitive.length() == "LUT4".length() && primitive.startsWith("LUT");
    return isLut ? Resource.LUT : Resource.OTHER;
  }

  @Override
  public List<SourceFile> models() {
    return ModelFiles.load(Generic.class, "generic_cells.v");
  }
}
