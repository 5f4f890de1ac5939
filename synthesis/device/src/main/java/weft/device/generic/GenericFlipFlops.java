package weft.device.generic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.base.Bits;
import weft.device.FlipFlops;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.netlist.Value;

/** One flip-flop with a synchronous reset and one with an asynchronous reset. */
final class GenericFlipFlops implements FlipFlops {
  static final String SYNCHRONOUS = "WEFT_DFF";
  static final String ASYNCHRONOUS = "WEFT_DFF_ASYNC";

  @Override
  public boolean resetNeedsEnable() {
    return false;
  }

  @Override
  public StartValue startValue() {
    return StartValue.ANY;
  }

  @Override
  public int smallestControlSet() {
    return 1;
  }

  @Override
  public Instance primitive(Builder builder, Register bit) {
    boolean asynchronous = bit.load().exists();
    Map<String, Value> parameters = new LinkedHashMap<>();
    parameters.put("INIT", known(bit.init()));
    parameters.put("RESET_VALUE", known(asynchronous ? bit.load().value() : bit.reset().value()));
    parameters.put("FALLING_EDGE", Value.of(Bits.of(1, bit.clock().rising() ? 0 : 1)));
    List<Pin> pins =
        List.of(
            Pin.input("C", bit.clock().net()),
            Pin.input("D", bit.data()),
            Pin.input("E", bit.enable()),
            Pin.input("R", asynchronous ? bit.load().active() : bit.reset().active()),
            Pin.output("Q", 1));
    return Instance.primitive(asynchronous ? ASYNCHRONOUS : SYNCHRONOUS, parameters, pins);
  }

  private static Value known(Signal constant) {
    return Value.of(constant.unknownAsZero().toBits());
  }

  @Override
  public boolean isAsynchronous(Instance primitive, String pin) {
    return pin.equals("R") && primitive.type().equals(ASYNCHRONOUS);
  }
}
