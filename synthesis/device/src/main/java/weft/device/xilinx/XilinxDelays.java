package weft.device.xilinx;

import weft.device.CellTiming;
import weft.device.DelayModel;
import weft.device.PrimitiveGroups;
import weft.device.Resource;
import weft.netlist.Cell;
import weft.netlist.Instance;

/** Delays of the AMD parts. Wire delays are typical figures, not fitted to routed designs. */
record XilinxDelays(Series series, XilinxSpeed speed, PrimitiveGroups groups)
    implements DelayModel {
  private static final int WIRE = 430;
  private static final int WIRE_PER_DOUBLING = 140;
  private static final int INPUT_PAD = 1000;
  private static final int OUTPUT_PAD = 2600;

  @Override
  public int lutDelay() {
    return speed.scaled(XilinxLogic.LUT);
  }

  @Override
  public int wireDelay(int fanout) {
    double doublings = Math.log(Math.max(fanout, 1)) / Math.log(2);
    return speed.scaled(WIRE + (int) (WIRE_PER_DOUBLING * doublings));
  }

  @Override
  public int wireDelay(Cell driver, int fanout, Instance load, String pin) {
    Resource loaded = groups.footprint(load.type()).resource();
    if (loaded == Resource.FLIP_FLOP && pin.equals("D")) {
      return isSliceLogic(driver) ? 0 : wireDelay(fanout);
    }
    if (loaded == Resource.CARRY && (pin.equals("S") || pin.equals("DI"))) {
      // Only the LUT below reaches these pins, so any other driver comes in through that LUT.
      boolean isBelow = fanout == 1 && (driver.isCombinational() || is(driver, Resource.LUT));
      return isBelow ? 0 : wireDelay(fanout) + lutDelay();
    }
    if (loaded == Resource.CARRY && !is(driver, Resource.CARRY)) {
      return wireDelay(fanout);
    }
    return isDedicated(load, pin) ? 0 : wireDelay(fanout);
  }

  /** Whether a flip-flop can sit right behind a cell, in the same slice. */
  private boolean isSliceLogic(Cell cell) {
    return cell.isCombinational()
        || is(cell, Resource.LUT)
        || is(cell, Resource.CARRY)
        || is(cell, Resource.WIDE_MUX);
  }

  private boolean is(Cell cell, Resource resource) {
    return cell instanceof Instance instance
        && groups.footprint(instance.type()).resource() == resource;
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
    return speed.scaled(XilinxLogic.CLOCK_TO_OUTPUT);
  }

  @Override
  public int blockReadDelay() {
    return speed.scaled(XilinxBlockRams.READ);
  }

  @Override
  public int carryDelay() {
    return speed.scaled(XilinxLogic.CARRY) / (series.isUltraScale() ? 8 : 4);
  }

  @Override
  public int padDelay(boolean input) {
    return speed.scaled(input ? INPUT_PAD : OUTPUT_PAD);
  }
}
