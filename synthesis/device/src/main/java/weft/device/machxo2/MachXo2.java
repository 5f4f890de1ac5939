package weft.device.machxo2;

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

/** One MachXO2 or MachXO3 part as a target. */
final class MachXo2 extends LatticeTarget {
  MachXo2(Part part, LatticeSpeed speed) {
    super(
        part,
        Slice.MACHXO2,
        speed,
        new LatticeRams(Slice.MACHXO2, speed),
        new PadCells(Slice.MACHXO2, speed));
  }

  @Override
  public Optional<Pads> pads() {
    return Optional.of(new LatticePads(Slice.MACHXO2, declarations()));
  }

  @Override
  public HardBlocks hardBlocks() {
    return new HardBlocks(
        LatticeRamKinds.blocks(Slice.MACHXO2, part()),
        LatticeRamKinds.lutRams(Slice.MACHXO2),
        List.of());
  }
}
