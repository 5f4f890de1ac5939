package weft.device.lattice;

import weft.device.CellTiming;
import weft.device.DelayModel;
import weft.device.PrimitiveGroups;
import weft.device.Resource;
import weft.netlist.Cell;
import weft.netlist.Instance;

/** Delays of the Lattice parts that have slices. */
record LatticeDelays(Slice slice, LatticeSpeed speed, PrimitiveGroups groups)
    implements DelayModel {

  @Override
  public int lutDelay() {
    return speed.lut();
  }

  @Override
  public int wireDelay(int fanout) {
    double doublings = Math.log(Math.max(fanout, 1)) / Math.log(2);
    return speed.wire() + (int) (speed.wirePerDoubling() * doublings);
  }

  /** A flip-flop sits right behind its LUT, however many other loads that has. */
  @Override
  public int wireDelay(Cell driver, int fanout, Instance load, String pin) {
    boolean isData = FlipFlopCell.isFlipFlop(load.type()) && (pin.equals("DI") || pin.equals("D"));
    if (isDedicated(load, pin) || (isData && isSliceLogic(driver))) {
      return 0;
    }
    boolean leavesBlock =
        driver instanceof Instance block
            && groups.footprint(block.type()).resource() == Resource.BLOCK_RAM;
    return wireDelay(fanout) + (leavesBlock ? fromBlockRow() : 0);
  }

  /** RAM blocks stand in a few rows, so their data has further to go than a LUT's. */
  private int fromBlockRow() {
    return 2 * speed.wire();
  }

  private boolean isSliceLogic(Cell cell) {
    if (!(cell instanceof Instance instance)) {
      return cell.isCombinational();
    }
    Resource resource = groups.footprint(instance.type()).resource();
    return resource == Resource.LUT || resource == Resource.CARRY || resource == Resource.WIDE_MUX;
  }

  @Override
  public boolean isDedicated(Instance instance, String pin) {
    return groups.isDedicated(instance, pin);
  }

  @Override
  public CellTiming timing(Instance instance) {
    return groups.timing(instance);
  }

  @Override
  public int clockToOutput() {
    return speed.clockToOutput();
  }

  @Override
  public int blockReadDelay() {
    return speed.scaled(LatticeRams.readDelay(slice, false)) + fromBlockRow();
  }

  @Override
  public int carryDelay() {
    return speed.carry() / 2;
  }

  @Override
  public int padDelay(boolean input) {
    return speed.scaled(input ? PadCells.INPUT_DELAY : PadCells.OUTPUT_DELAY);
  }
}
