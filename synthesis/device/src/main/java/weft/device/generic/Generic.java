package weft.device.generic;

import java.util.List;
import java.util.Optional;
import weft.base.SourceFile;
import weft.device.CarryChains;
import weft.device.DelayModel;
import weft.device.FlipFlops;
import weft.device.HardBlocks;
import weft.device.ModelFiles;
import weft.device.NumberedLuts;
import weft.device.Pads;
import weft.device.Part;
import weft.device.Resource;
import weft.device.Target;
import weft.netlist.Cell;
import weft.netlist.Instance;

/** Cells {@code LUT1} to {@code LUT6} and two flip-flops. */
record Generic(String family, Part part, int lutSize) implements Target {
  @Override
  public Instance lut(Cell.Lut lut) {
    return NumberedLuts.primitive(lut);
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
    return NumberedLuts.isLut(primitive) ? Resource.LUT : Resource.OTHER;
  }

  @Override
  public List<SourceFile> models() {
    return ModelFiles.load(Generic.class, "generic_cells.v");
  }

  @Override
  public List<SourceFile> vhdlModels() {
    return ModelFiles.load(Generic.class, "generic_cells.vhd");
  }
}
