package weft.device.ice40;

import java.util.List;
import weft.device.CellTiming;
import weft.device.CellTiming.Through;
import weft.device.DelayModel;
import weft.device.Part;
import weft.netlist.Instance;

/** Delays of the iCE40 parts. */
final class Ice40Delays implements DelayModel {
  static DelayModel of(Part part) {
    return new Ice40Delays();
  }

  @Override
  public int lutDelay() {
    return 400;
  }

  @Override
  public int wireDelay(int fanout) {
    return 900;
  }

  @Override
  public boolean isDedicated(Instance instance, String pin) {
    return instance.type().equals("SB_CARRY") && pin.equals("CI");
  }

  @Override
  public CellTiming timing(Instance instance) {
    if (!instance.type().equals("SB_CARRY")) {
      return CellTiming.NONE;
    }
    List<Through> arcs =
        List.of(
            new Through("I0", "CO", 260),
            new Through("I1", "CO", 230),
            new Through("CI", "CO", 150));
    return new CellTiming(arcs, List.of(), List.of());
  }
}
