package weft.device.ice40;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.base.Bits;
import weft.device.Pads;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.netlist.Value;

/** {@code SB_IO} with no registers, and {@code SB_GB}. */
final class Ice40Pads implements Pads {
  private static final String INPUT = "000001";
  private static final String OUTPUT = "011001";
  private static final String TRISTATE = "101001";

  @Override
  public int input(Builder builder, int pin, boolean pullUp) {
    return pad(builder, parameters(INPUT, pullUp), pin, List.of()).readBack();
  }

  @Override
  public Driven output(Builder builder, int pin, int data, int enable, boolean pullUp) {
    Pin out = Pin.input("D_OUT_0", data);
    return enable == Net.ONE
        ? pad(builder, parameters(OUTPUT, pullUp), pin, List.of(out))
        : pad(
            builder,
            parameters(TRISTATE, pullUp),
            pin,
            List.of(out, Pin.input("OUTPUT_ENABLE", enable)));
  }

  private static Map<String, Value> parameters(String pinType, boolean pullUp) {
    Map<String, Value> parameters = new LinkedHashMap<>();
    parameters.put("PIN_TYPE", Value.of(Bits.parse(pinType)));
    if (pullUp) {
      parameters.put("PULLUP", Value.of(Bits.of(1, 1)));
    }
    return parameters;
  }

  private static Driven pad(
      Builder builder, Map<String, Value> parameters, int pin, List<Pin> inputs) {
    List<Pin> pins = new ArrayList<>();
    pins.add(Pin.inout("PACKAGE_PIN", Signal.of(pin)));
    pins.addAll(inputs);
    if (pin != Net.X) {
      pins.add(Pin.output("D_IN_0", 1));
    }
    Signal outputs = builder.add(Instance.primitive("SB_IO", parameters, pins));
    return new Driven(outputs.get(0), pin == Net.X ? Net.X : outputs.get(1));
  }

  @Override
  public int clockBuffer(Builder builder, int clock) {
    List<Pin> pins =
        List.of(
            Pin.input("USER_SIGNAL_TO_GLOBAL_BUFFER", clock),
            Pin.output("GLOBAL_BUFFER_OUTPUT", 1));
    return builder.add(Instance.primitive("SB_GB", Map.of(), pins)).only();
  }

  @Override
  public boolean isPackagePin(Instance instance, String pin) {
    return switch (pin) {
      case "PACKAGE_PIN", "PACKAGEPIN" -> true;
      case "RGB0", "RGB1", "RGB2" -> instance.type().startsWith("SB_RGB");
      default -> false;
    };
  }

  @Override
  public boolean isClockPin(Instance instance, String pin) {
    return switch (pin) {
      case "C" -> instance.type().startsWith("SB_DFF");
      case "RCLK", "RCLKN", "WCLK", "WCLKN", "CLOCK", "CLK", "INPUT_CLK", "OUTPUT_CLK" -> true;
      default -> false;
    };
  }

  @Override
  public boolean placerAddsPlainPads() {
    return true;
  }
}
