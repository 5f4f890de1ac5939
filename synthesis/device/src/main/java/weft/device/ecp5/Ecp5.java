package weft.device.ecp5;

import java.util.List;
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

/** One ECP5 part as a target. */
final class Ecp5 extends LatticeTarget {
  Ecp5(Part part, LatticeSpeed speed) {
    super(
        part,
        Slice.ECP5,
        speed,
        new LatticeRams(Slice.ECP5, speed),
        new PadCells(Slice.ECP5, speed),
        new Ecp5Multipliers(speed));
  }

  @Override
  public Optional<Pads> pads() {
    return Optional.of(new LatticePads(Slice.ECP5, declarations()));
  }

  @Override
  public HardBlocks hardBlocks() {
    return new HardBlocks(
        LatticeRamKinds.blocks(Slice.ECP5, part()),
        LatticeRamKinds.lutRams(Slice.ECP5),
        List.of(new Ecp5Multipliers(speed()).kind()));
  }
}
