package weft.device.ecp5;

import java.util.Optional;
import weft.device.HardBlocks;
import weft.device.Pads;
import weft.device.Part;
import weft.device.lattice.LatticeRamKinds;
import weft.device.lattice.LatticeRams;
import weft.device.lattice.LatticeSpeed;
import weft.device.lattice.LatticeTarget;
import weft.device.lattice.Slice;

/** One ECP5 part as a target. */
final class Ecp5 extends LatticeTarget {
  Ecp5(Part part, LatticeSpeed speed) {
    super(part, Slice.ECP5, speed, new LatticeRams(Slice.ECP5, speed));
  }

  @Override
  public Optional<Pads> pads() {
    return Optional.empty();
  }

  @Override
  public HardBlocks hardBlocks() {
    return new HardBlocks(
        LatticeRamKinds.blocks(Slice.ECP5, part()),
        LatticeRamKinds.lutRams(Slice.ECP5),
        Optional.empty());
  }
}
