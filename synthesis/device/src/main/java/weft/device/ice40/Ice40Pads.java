package weft.device.ice40;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.base.Bits;
import weft.device.ClockBuffers;
import weft.device.PadRegisters;
import weft.device.PadRegisters.Role;
import weft.device.Pads;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.netlist.Value;

/** {@code SB_IO}, with any of its three registers. */
final class Ice40Pads implements Pads {
  private static final int INPUT_DIRECT = 0b00_00_01;
  private static final int OUTPUT_REGISTERED = 0b00_01_00;
  private static final int OUTPUT_DIRECT = 0b00_10_00;
  private static final int OUTPUT_REGISTERED_INVERSE = 0b00_11_00;
  private static final int DRIVER_ON = 0b01_00_00;
  private static final int DRIVER_DIRECT = 0b10_00_00;
  private static final int DRIVER_REGISTERED = 0b11_00_00;

  @Override
  public Sides build(Builder builder, Use use) {
    List<Pin> pins = new ArrayList<>();
    pins.add(Pin.inout("PACKAGE_PIN", Signal.of(use.pin())));
    int type = use.registers().containsKey(Role.INPUT) ? 0 : INPUT_DIRECT;
    if (use.drives()) {
      type |= output(builder, use, pins) | driver(builder, use, pins);
    }
    Map<String, Value> parameters = new LinkedHashMap<>();
    parameters.put("PIN_TYPE", Value.of(Bits.of(6, type)));
    if (use.pull() == Pull.UP) {
      parameters.put("PULLUP", Value.of(Bits.of(1, 1)));
    }
    clocking(builder, use.registers(), pins, parameters);
    if (use.pin() != Net.X) {
      pins.add(Pin.output("D_IN_0", 1));
    }
    Signal outputs = builder.add(Instance.primitive("SB_IO", parameters, pins));
    return new Sides(
        use.drives() ? outputs.get(0) : Net.Z, use.pin() == Net.X ? Net.X : outputs.get(1));
  }

  /** The register wakes at 0, so one that must start at 1 stores the inverse. */
  private static int output(Builder builder, Use use, List<Pin> pins) {
    Register register = use.registers().get(Role.OUTPUT);
    if (register == null) {
      pins.add(Pin.input("D_OUT_0", use.data()));
      return OUTPUT_DIRECT;
    }
    boolean inverse = register.init().only() == Net.ONE;
    int data = next(builder, register);
    pins.add(Pin.input("D_OUT_0", inverse ? builder.not(data) : data));
    return inverse ? OUTPUT_REGISTERED_INVERSE : OUTPUT_REGISTERED;
  }

  private static int driver(Builder builder, Use use, List<Pin> pins) {
    if (!use.isTristate()) {
      return DRIVER_ON;
    }
    Register register = use.registers().get(Role.ENABLE);
    pins.add(Pin.input("OUTPUT_ENABLE", register == null ? use.enable() : next(builder, register)));
    return register == null ? DRIVER_DIRECT : DRIVER_REGISTERED;
  }

  /** The pad has no reset pin, so a synchronous reset is logic before it. */
  private static int next(Builder builder, Register register) {
    Register.Reset reset = register.reset();
    return builder.mux(reset.active(), reset.value(), register.data()).only();
  }

  private static void clocking(
      Builder builder,
      Map<Role, Register> registers,
      List<Pin> pins,
      Map<String, Value> parameters) {
    if (registers.isEmpty()) {
      return;
    }
    Register any = registers.values().iterator().next();
    if (registers.containsKey(Role.INPUT)) {
      pins.add(Pin.input("INPUT_CLK", any.clock().net()));
    }
    if (registers.containsKey(Role.OUTPUT) || registers.containsKey(Role.ENABLE)) {
      pins.add(Pin.input("OUTPUT_CLK", any.clock().net()));
    }
    if (any.enable() != Net.ONE) {
      int reset = any.reset().needsEnable() ? Net.ZERO : any.reset().active();
      pins.add(Pin.input("CLOCK_ENABLE", builder.or(any.enable(), reset)));
    }
    if (!any.clock().rising()) {
      parameters.put("NEG_TRIGGER", Value.of(Bits.of(1, 1)));
    }
  }

  @Override
  public boolean controlDisables() {
    return false;
  }

  @Override
  public boolean has(Pull pull) {
    return pull != Pull.DOWN;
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
  public boolean placerAddsPlainPads() {
    return true;
  }

  @Override
  public PadRegisters registers() {
    return new Ice40PadRegisters();
  }

  @Override
  public ClockBuffers clockBuffers() {
    return new Ice40ClockBuffers();
  }
}
