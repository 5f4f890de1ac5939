package weft.device.ice40;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.device.DspKind;
import weft.device.DspKind.Adder;
import weft.device.DspKind.Operand;
import weft.device.DspKind.Operation;
import weft.device.DspKind.Registers;
import weft.device.DspKind.Stage;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.netlist.Value;

/** {@code SB_MAC16} as one 16 x 16 multiplier, with its two adders joined into one of 32 bits. */
final class Ice40Dsp {
  private static final int HALF = 16;

  private static final int OUTPUT_SUM = 0;
  private static final int OUTPUT_REGISTER = 1;
  private static final int OUTPUT_PRODUCT = 3;
  private static final int ADD_PRODUCT = 2;
  private static final int CARRY_NONE = 0;
  private static final int CARRY_ONE = 1;
  private static final int CARRY_FROM_BOTTOM = 2;

  private final Builder builder;
  private final Map<String, Value> parameters = new LinkedHashMap<>();
  private final List<Pin> pins = new ArrayList<>();

  private Ice40Dsp(Builder builder) {
    this.builder = builder;
  }

  static DspKind kind() {
    return new DspKind(
        "SB_MAC16",
        HALF,
        2 * HALF,
        Ice40Dsp::allows,
        (builder, use) -> new Ice40Dsp(builder).build(use));
  }

  /** The product register has no hold pin, and shares its clear with operand B. */
  private static boolean allows(Registers registers) {
    Stage product = registers.product();
    return product == null
        || (product.enable() == commonEnable(registers)
            && (registers.b() == null || registers.b().clear() == product.clear()));
  }

  private Signal build(DspKind.Use use) {
    flag("NEG_TRIGGER", use.clock() != null && !use.clock().rising());
    input("CLK", use.clock() == null ? Net.ZERO : use.clock().net());
    Registers registers = use.registers();
    int enable = commonEnable(registers);
    input("CE", enable);
    operand("A", use.a(), registers.a(), enable);
    operand("B", use.b(), registers.b(), enable);
    flag("PIPELINE_16x16_MULT_REG2", registers.product() != null);
    clear("IRSTTOP", registers.a());
    clear("IRSTBOT", registers.b() != null ? registers.b() : registers.product());

    Adder adder = use.adder();
    int output =
        registers.result() != null ? OUTPUT_REGISTER : adder != null ? OUTPUT_SUM : OUTPUT_PRODUCT;
    if (adder == null) {
      adder = Adder.of(Operation.ADD, Signal.filled(2 * HALF, Net.ZERO));
    }
    int carry = adder.operation() == Operation.ADD_WITH_CARRY ? CARRY_ONE : CARRY_NONE;
    pins.add(Pin.input("C", adder.value().from(HALF).unknownAsZero()));
    pins.add(Pin.input("D", adder.value().slice(0, HALF).unknownAsZero()));
    for (String half : List.of("TOP", "BOT")) {
      choice(half + "OUTPUT_SELECT", output);
      choice(half + "ADDSUB_LOWERINPUT", ADD_PRODUCT);
      flag(half + "ADDSUB_UPPERINPUT", !adder.accumulates());
      choice(half + "ADDSUB_CARRYSELECT", half.equals("TOP") ? CARRY_FROM_BOTTOM : carry);
      input("ADDSUB" + half, Net.of(adder.operation() == Operation.SUBTRACT));
      input("OLOAD" + half, adder.load());
      hold("OHOLD" + half, registers.result(), enable);
      clear("ORST" + half, registers.result());
    }
    for (String unused : List.of("CHOLD", "DHOLD", "CI", "ACCUMCI", "SIGNEXTIN")) {
      input(unused, Net.ZERO);
    }
    pins.add(Pin.output("O", 2 * HALF));
    return builder.add(Instance.primitive("SB_MAC16", parameters, pins));
  }

  /** The enable that all registers share, which needs no inverter as a hold input does; else 1. */
  private static int commonEnable(Registers registers) {
    int[] enables = registers.used().stream().mapToInt(Stage::enable).distinct().toArray();
    return enables.length == 1 ? enables[0] : Net.ONE;
  }

  private void operand(String pin, Operand operand, @Nullable Stage stage, int commonEnable) {
    pins.add(Pin.input(pin, operand.value().unknownAsZero()));
    flag(pin + "_SIGNED", operand.signed());
    flag(pin + "_REG", stage != null);
    hold(pin + "HOLD", stage, commonEnable);
  }

  private void hold(String pin, @Nullable Stage stage, int commonEnable) {
    input(
        pin,
        stage == null || stage.enable() == commonEnable ? Net.ZERO : builder.not(stage.enable()));
  }

  private void clear(String pin, @Nullable Stage stage) {
    input(pin, stage == null ? Net.ZERO : stage.clear());
  }

  private void input(String pin, int net) {
    pins.add(Pin.input(pin, net));
  }

  private void flag(String name, boolean value) {
    parameters.put(name, Value.of(Bits.of(1, value ? 1 : 0)));
  }

  private void choice(String name, int value) {
    parameters.put(name, Value.of(Bits.of(2, value)));
  }
}
