package weft.device.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.device.CarryChains;
import weft.device.Declarations;
import weft.device.DelayModel;
import weft.device.FlipFlops;
import weft.device.Footprint;
import weft.device.Part;
import weft.device.PrimitiveGroup;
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

/** What one part of ECP5, MachXO2 or Nexus has in common with the others. */
public abstract class LatticeTarget implements Target {
  private final Part part;
  private final Slice slice;
  private final LatticeSpeed speed;
  private final Declarations declarations;
  private final PrimitiveGroups groups;

  /** Takes the groups of primitives that a family has besides its slices and clock cells. */
  protected LatticeTarget(Part part, Slice slice, LatticeSpeed speed, PrimitiveGroup... own) {
    this.part = part;
    this.slice = slice;
    this.speed = speed;

    String[] files =
        slice.isTrellis()
            ? new String[] {"common.txt", "diamond.txt", family() + ".txt"}
            : new String[] {"common.txt", "nexus.txt"};
    declarations = Declarations.of(LatticeTarget.class, files);
    List<PrimitiveGroup> all = new ArrayList<>(List.of(new SliceCells(slice, speed)));
    all.addAll(List.of(own));
    all.add(new ClockCells(speed));
    groups = new PrimitiveGroups(all);
  }

  protected final LatticeSpeed speed() {
    return speed;
  }

  @Override
  public final String family() {
    return slice.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Part part() {
    return part;
  }

  @Override
  public int lutSize() {
    return Slice.LUT_PINS.size();
  }

  @Override
  public Instance lut(Cell.Lut lut) {
    return slice.lut(lut);
  }

  @Override
  public FlipFlops flipFlops() {
    return new LatticeFlipFlops(slice);
  }

  @Override
  public Optional<CarryChains> carryChains() {
    return Optional.of(new LatticeCarries(slice));
  }

  @Override
  public Optional<WideMultiplexers> wideMultiplexers() {
    return Optional.of(new LatticeMultiplexers(slice, speed));
  }

  @Override
  public DelayModel delays() {
    return new LatticeDelays(slice, speed, groups);
  }

  @Override
  public List<HandOff> handOffs() {
    return slice.isTrellis()
        ? List.of(HandOff.NEXTPNR_TRELLIS, HandOff.DIAMOND)
        : List.of(HandOff.NEXTPNR_NEXUS, HandOff.RADIANT);
  }

  @Override
  public ConstantCells constantCells() {
    return new ConstantCells(
        new ConstantCells.Driver("VLO", "Z"), new ConstantCells.Driver("VHI", "Z"));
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
  public @Nullable Signal retarget(Builder builder, Instance primitive) {
    return SoftCells.build(builder, primitive, slice);
  }

  @Override
  public Netlist packed(Netlist mapped) {
    return FillCarries.run(slice.isTrellis() ? mapped : LatticeMultiplexers.joined(mapped), slice);
  }

  @Override
  public Netlist writtenFor(Reader reader, Netlist netlist, boolean forcesGlobalReset) {
    Netlist chosen =
        forcesGlobalReset && slice.isTrellis() ? GlobalReset.infer(netlist, this) : netlist;
    if (reader == Reader.NEXTPNR) {
      return NextpnrCells.run(chosen, slice);
    }
    return slice.isTrellis()
        ? DiamondCells.run(chosen, this, slice, reader == Reader.VENDOR_EDIF)
        : chosen;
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
