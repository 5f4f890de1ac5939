package weft.device.ice40;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import weft.device.FlipFlops;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Register;

/** The twenty {@code SB_DFF} primitives, whose names spell out their features. */
final class Ice40FlipFlops implements FlipFlops {
  @Override
  public boolean resetNeedsEnable() {
    return true;
  }

  @Override
  public StartValue startValue() {
    return StartValue.ZERO;
  }

  @Override
  public int smallestControlSet() {
    return 2;
  }

  @Override
  public Instance primitive(Builder builder, Register bit) {
    StringBuilder type = new StringBuilder(bit.clock().rising() ? "SB_DFF" : "SB_DFFN");
    List<Pin> pins = new ArrayList<>();
    pins.add(Pin.input("C", bit.clock().net()));
    pins.add(Pin.input("D", bit.data()));
    if (bit.enable() != Net.ONE) {
      type.append('E');
      pins.add(Pin.input("E", bit.enable()));
    }
    if (bit.reset().exists()) {
      String pin = bit.reset().value().only() == Net.ONE ? "S" : "R";
      type.append('S').append(pin);
      pins.add(Pin.input(pin, bit.reset().active()));
    } else if (bit.load().exists()) {
      String pin = bit.load().value().only() == Net.ONE ? "S" : "R";
      type.append(pin);
      pins.add(Pin.input(pin, bit.load().active()));
    }
    pins.add(Pin.output("Q", 1));
    return Instance.primitive(type.toString(), Map.of(), pins);
  }

  @Override
  public boolean isAsynchronous(Instance primitive, String pin) {
    return (pin.equals("R") || pin.equals("S")) && primitive.type().matches("SB_DFFN?E?[RS]");
  }
}
