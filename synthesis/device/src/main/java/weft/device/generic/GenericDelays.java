package weft.device.generic;

import java.util.List;
import weft.device.CellTiming;
import weft.device.CellTiming.Clocked;
import weft.device.DelayModel;
import weft.device.LutArcs;
import weft.device.Parameters;
import weft.netlist.Instance;

/** Round figures that make one level of logic one nanosecond. */
final class GenericDelays implements DelayModel {
  private static final int LUT = 400;
  private static final int WIRE = 600;
  private static final int CLOCK_TO_OUTPUT = 300;
  private static final int SETUP = 100;

  @Override
  public int lutDelay() {
    return LUT;
  }

  @Override
  public int wireDelay(int fanout) {
    return WIRE;
  }

  @Override
  public boolean isDedicated(Instance instance, String pin) {
    return false;
  }

  @Override
  public CellTiming timing(Instance instance) {
    return switch (instance.type()) {
      case "LUT1", "LUT2", "LUT3", "LUT4", "LUT5", "LUT6" ->
          LutArcs.of(instance, Parameters.number(instance, "INIT", 0), _ -> LUT);
      case GenericFlipFlops.SYNCHRONOUS, GenericFlipFlops.ASYNCHRONOUS ->
          flipFlop(Parameters.number(instance, "FALLING_EDGE", 0) == 0);
      default -> CellTiming.NONE;
    };
  }

  private static CellTiming flipFlop(boolean rising) {
    return new CellTiming(
        List.of(),
        List.of(new Clocked("Q", "C", rising, CLOCK_TO_OUTPUT)),
        List.of(
            new Clocked("D", "C", rising, SETUP),
            new Clocked("E", "C", rising, SETUP),
            new Clocked("R", "C", rising, SETUP)));
  }

  @Override
  public int clockToOutput() {
    return CLOCK_TO_OUTPUT;
  }

  /** With no carry chain, a balanced adder gains about a level for every four bits. */
  @Override
  public int carryDelay() {
    return (LUT + WIRE) / 4;
  }

  @Override
  public int padDelay(boolean input) {
    return 0;
  }
}
