package weft.device.ice40;

import java.util.List;
import java.util.Map;
import weft.base.Bits;
import weft.device.ClockBuffers;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Signal;
import weft.netlist.Value;

/** {@code SB_GB}, and {@code SB_GB_IO}, the pad with a global buffer of its own. */
final class Ice40ClockBuffers implements ClockBuffers {
  private static final String WITH_PAD = "SB_GB_IO";

  @Override
  public Automatic automatic() {
    return Automatic.PORT_CLOCKS;
  }

  @Override
  public List<String> kinds() {
    return List.of("SB_GB", WITH_PAD);
  }

  @Override
  public boolean isPad(String kind) {
    return kind.equals(WITH_PAD);
  }

  @Override
  public int build(Builder builder, String kind, int net) {
    Pin input =
        isPad(kind)
            ? Pin.inout("PACKAGE_PIN", Signal.of(net))
            : Pin.input("USER_SIGNAL_TO_GLOBAL_BUFFER", net);
    Map<String, Value> parameters =
        isPad(kind) ? Map.of("PIN_TYPE", Value.of(Bits.parse("000001"))) : Map.of();
    List<Pin> pins = List.of(input, Pin.output("GLOBAL_BUFFER_OUTPUT", 1));
    return builder.add(Instance.primitive(kind, parameters, pins)).top();
  }

  @Override
  public boolean isClockPin(Instance instance, String pin) {
    return switch (pin) {
      case "C" -> instance.type().startsWith("SB_DFF");
      case "RCLK", "RCLKN", "WCLK", "WCLKN", "CLOCK", "CLK", "INPUT_CLK", "OUTPUT_CLK" -> true;
      default -> false;
    };
  }
}
