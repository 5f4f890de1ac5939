package weft.device.generic;

import weft.device.CellTiming;
import weft.device.DelayModel;
import weft.netlist.Instance;

/** Round figures that make one level of logic one nanosecond. */
final class GenericDelays implements DelayModel {
  @Override
  public int lutDelay() {
    return 400;
  }

  @Override
  public int wireDelay(int fanout) {
    return 600;
  }

  @Override
  public boolean isDedicated(Instance instance, String pin) {
    return false;
  }

  @Override
  public CellTiming timing(Instance instance) {
    return CellTiming.NONE;
  }
}
