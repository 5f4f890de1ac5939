package weft.device.nexus;

import java.util.Optional;
import weft.device.HardBlocks;
import weft.device.Pads;
import weft.device.Part;
import weft.device.lattice.LatticePads;
import weft.device.lattice.LatticeRamKinds;
import weft.device.lattice.LatticeRams;
import weft.device.lattice.LatticeSpeed;
import weft.device.lattice.LatticeTarget;
import weft.device.lattice.PadCells;
import weft.device.lattice.Slice;

/** One Nexus part as a target. */
final class Nexus extends LatticeTarget {
  Nexus(Part part, LatticeSpeed speed) {
    super(
        part,
        Slice.NEXUS,
        speed,
        new LatticeRams(Slice.NEXUS, speed),
        new PadCells(Slice.NEXUS, speed),
        new NexusMultipliers(speed));
  }

  @Override
  public Optional<Pads> pads() {
    return Optional.of(new LatticePads(Slice.NEXUS, declarations()));
  }

  @Override
  public HardBlocks hardBlocks() {
    return new HardBlocks(
        LatticeRamKinds.blocks(Slice.NEXUS, part()),
        LatticeRamKinds.lutRams(Slice.NEXUS),
        NexusMultipliers.kinds());
  }
}
