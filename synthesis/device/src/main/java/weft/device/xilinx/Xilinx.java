package weft.device.xilinx;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.device.CarryChains;
import weft.device.Declarations;
import weft.device.DelayModel;
import weft.device.FlipFlops;
import weft.device.Footprint;
import weft.device.HardBlocks;
import weft.device.NumberedLuts;
import weft.device.Pads;
import weft.device.Part;
import weft.device.PrimitiveGroups;
import weft.device.Resource;
import weft.device.Target;
import weft.device.WideMultiplexers;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.ConstantCells;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.netlist.Signal;

/** One AMD part as a target. */
final class Xilinx implements Target {
  private final Part part;
  private final Series series;
  private final XilinxSpeed speed;
  private final Declarations declarations;
  private final PrimitiveGroups groups;
  private final HardBlocks hardBlocks;

  Xilinx(Part part, Series series, XilinxSpeed speed) {
    this.part = part;
    this.series = series;
    this.speed = speed;
    declarations =
        Declarations.of(
            Xilinx.class, "common.txt", series.isUltraScale() ? "ultrascale.txt" : "series7.txt");
    // The last two take whatever is left of their kinds.
    groups =
        PrimitiveGroups.of(
            new XilinxLogic(speed),
            new XilinxBlockRams(series, speed),
            new XilinxLutRams(series, speed),
            new XilinxDsps(series, speed),
            new XilinxShiftRegisters(speed),
            new XilinxClocking(speed, declarations),
            new XilinxInterfaces(speed, declarations));
    hardBlocks =
        new HardBlocks(
            XilinxRamKinds.of(series, part),
            new XilinxLutRams(series, speed).kinds(),
            List.of(new XilinxDsps(series, speed).kind()),
            Optional.of(new XilinxShiftRegisters(speed)));
  }

  @Override
  public String family() {
    return series.isUltraScale() ? "xcu" : "xc7";
  }

  @Override
  public Part part() {
    return part;
  }

  @Override
  public int lutSize() {
    return 6;
  }

  @Override
  public Instance lut(Cell.Lut lut) {
    return NumberedLuts.primitive(lut);
  }

  @Override
  public FlipFlops flipFlops() {
    return new XilinxFlipFlops();
  }

  @Override
  public Optional<CarryChains> carryChains() {
    return Optional.of(new XilinxCarries(series));
  }

  @Override
  public Optional<WideMultiplexers> wideMultiplexers() {
    return Optional.of(new XilinxMultiplexers(series, speed));
  }

  @Override
  public Optional<Pads> pads() {
    return Optional.of(new XilinxPads(series, declarations));
  }

  @Override
  public HardBlocks hardBlocks() {
    return hardBlocks;
  }

  @Override
  public DelayModel delays() {
    return new XilinxDelays(series, speed, groups);
  }

  @Override
  public Optional<String> objection(Instance primitive) {
    return groups.objection(primitive);
  }

  @Override
  public Resource resource(String primitive) {
    return footprint(primitive).resource();
  }

  @Override
  public Footprint footprint(String primitive) {
    return groups.footprint(primitive);
  }

  @Override
  public List<HandOff> handOffs() {
    return List.of(HandOff.VIVADO);
  }

  @Override
  public ConstantCells constantCells() {
    return new ConstantCells(
        new ConstantCells.Driver("GND", "G"), new ConstantCells.Driver("VCC", "P"));
  }

  @Override
  public @Nullable Signal retarget(Builder builder, Instance primitive) {
    return LegacyPrimitives.retarget(builder, primitive);
  }

  @Override
  public Netlist packed(Netlist mapped) {
    return DualLuts.pack(mapped);
  }

  @Override
  public List<SourceFile> models() {
    return groups.models();
  }

  @Override
  public Declarations declarations() {
    return declarations;
  }
}
