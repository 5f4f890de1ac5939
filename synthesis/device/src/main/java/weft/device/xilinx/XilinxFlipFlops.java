package weft.device.xilinx;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weft.base.Bits;
import weft.device.FlipFlops;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.netlist.Value;

/** FDRE, FDSE, FDCE and FDPE, and the latches LDCE and LDPE. Each powers up at its INIT. */
final class XilinxFlipFlops implements FlipFlops {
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
    return 2;
  }

  @Override
  public int smallestControlSetAtPorts() {
    return 1;
  }

  @Override
  public Instance primitive(Builder builder, Register bit) {
    boolean isAsynchronous = bit.load().exists();
    Signal value = isAsynchronous ? bit.load().value() : bit.reset().value();
    int active = isAsynchronous ? bit.load().active() : bit.reset().active();
    boolean sets = active != Net.ZERO && value.only() == Net.ONE;
    String control = isAsynchronous ? asynchronousPin(sets) : synchronousPin(sets);
    List<Pin> pins =
        List.of(
            Pin.input("C", bit.clock().net()),
            Pin.input("CE", bit.enable()),
            Pin.input("D", bit.data()),
            Pin.input(control, active),
            Pin.output("Q", 1));
    Map<String, Value> parameters =
        parameters(bit.init().only(), sets && isAsynchronous, bit.clock(), "C");
    return Instance.primitive("FD" + control.charAt(0) + "E", parameters, pins);
  }

  @Override
  public Optional<Instance> latch(Clock gate, int data, Register.Load load, int init) {
    return Optional.of(latch(gate, Net.ONE, data, load, init));
  }

  static Instance latch(Clock gate, int gateEnable, int data, Register.Load load, int init) {
    boolean sets = load.exists() && load.value().only() == Net.ONE;
    List<Pin> pins =
        List.of(
            Pin.input("G", gate.net()),
            Pin.input("GE", gateEnable),
            Pin.input("D", data),
            Pin.input(asynchronousPin(sets), load.active()),
            Pin.output("Q", 1));
    Map<String, Value> parameters = parameters(init, sets, gate, "G");
    return Instance.primitive(sets ? "LDPE" : "LDCE", parameters, pins);
  }

  private static String asynchronousPin(boolean sets) {
    return sets ? "PRE" : "CLR";
  }

  private static String synchronousPin(boolean sets) {
    return sets ? "S" : "R";
  }

  /**
   * With no start value a bit powers up at 1 only if it has a preset. A synchronous set may be
   * Weft's own idea, and people expect such a register to wake at 0.
   */
  private static Map<String, Value> parameters(int init, boolean presets, Clock clock, String pin) {
    Map<String, Value> parameters = new LinkedHashMap<>();
    parameters.put("INIT", bit(Net.isKnown(init) ? init == Net.ONE : presets));
    if (!clock.rising()) {
      parameters.put("IS_" + pin + "_INVERTED", bit(true));
    }
    return parameters;
  }

  private static Value bit(boolean value) {
    return Value.of(Bits.of(1, value ? 1 : 0));
  }

  @Override
  public boolean isAsynchronous(Instance primitive, String pin) {
    return pin.equals("CLR") || pin.equals("PRE");
  }
}
