package weft.device.ice40;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.device.DspFeature;
import weft.device.DspKind;
import weft.device.DspUse;
import weft.device.DspUse.Adder;
import weft.device.DspUse.Input;
import weft.device.DspUse.Stage;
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
        new DspKind.Shape(HALF, HALF, 2 * HALF, 1, 0),
        EnumSet.of(
            DspFeature.UNSIGNED,
            DspFeature.PRODUCT_REGISTER,
            DspFeature.ADDER,
            DspFeature.LOAD,
            DspFeature.ASYNCHRONOUS_RESET,
            DspFeature.FALLING_EDGE),
        new Packer());
  }

  private static final class Packer implements DspKind.Packer {
    @Override
    public DspUse.Outputs build(Builder builder, DspUse use) {
      return DspUse.Outputs.of(new Ice40Dsp(builder).build(use));
    }

    /** The product register has no hold pin, and shares its clear with operand B. */
    @Override
    public Optional<String> conflict(DspUse use) {
      Stage product = use.product();
      Stage b = use.b().lastStage();
      if (product != null && product.enable() != commonEnable(use)) {
        return Optional.of("the product register of SB_MAC16 needs one enable for all registers");
      }
      return product != null && b != null && b.reset() != product.reset()
          ? Optional.of("the product register of SB_MAC16 shares its reset with an operand")
          : Optional.empty();
    }
  }

  private Signal build(DspUse use) {
    flag("NEG_TRIGGER", !use.clock().rising());
    input("CLK", use.clock().net());
    int enable = commonEnable(use);
    input("CE", enable);
    operand("A", use.a(), enable);
    operand("B", use.b(), enable);
    flag("PIPELINE_16x16_MULT_REG2", use.product() != null);
    clear("IRSTTOP", use.a().lastStage());
    clear("IRSTBOT", use.product() != null ? use.product() : use.b().lastStage());

    int output =
        use.result() != null ? OUTPUT_REGISTER : use.adder() != null ? OUTPUT_SUM : OUTPUT_PRODUCT;
    Adder adder = use.adderOrNone();
    int carry = adder.arithmetic().carry() == Net.ONE ? CARRY_ONE : CARRY_NONE;
    Signal addend = adder.addend().extended(2 * HALF);
    pins.add(Pin.input("C", addend.from(HALF)));
    pins.add(Pin.input("D", addend.slice(0, HALF)));
    for (String half : List.of("TOP", "BOT")) {
      choice(half + "OUTPUT_SELECT", output);
      choice(half + "ADDSUB_LOWERINPUT", ADD_PRODUCT);
      flag(half + "ADDSUB_UPPERINPUT", adder.source() != DspUse.Source.RESULT);
      choice(half + "ADDSUB_CARRYSELECT", half.equals("TOP") ? CARRY_FROM_BOTTOM : carry);
      input("ADDSUB" + half, adder.arithmetic().subtracts());
      input("OLOAD" + half, adder.control(DspUse.Interruption.Kind.LOAD));
      hold("OHOLD" + half, use.result(), enable);
      clear("ORST" + half, use.result());
    }
    for (String unused : List.of("CHOLD", "DHOLD", "CI", "ACCUMCI", "SIGNEXTIN")) {
      input(unused, Net.ZERO);
    }
    pins.add(Pin.output("O", 2 * HALF));
    return builder.add(Instance.primitive("SB_MAC16", parameters, pins));
  }

  /** The enable that all registers share, which needs no inverter as a hold input does; else 1. */
  private static int commonEnable(DspUse use) {
    int[] enables = use.stages().stream().mapToInt(Stage::enable).distinct().toArray();
    return enables.length == 1 ? enables[0] : Net.ONE;
  }

  private void operand(String pin, Input operand, int commonEnable) {
    pins.add(Pin.input(pin, operand.extended(HALF)));
    flag(pin + "_SIGNED", operand.signed());
    flag(pin + "_REG", operand.lastStage() != null);
    hold(pin + "HOLD", operand.lastStage(), commonEnable);
  }

  private void hold(String pin, @Nullable Stage stage, int commonEnable) {
    input(
        pin,
        stage == null || stage.enable() == commonEnable ? Net.ZERO : builder.not(stage.enable()));
  }

  private void clear(String pin, @Nullable Stage stage) {
    input(pin, stage == null ? Net.ZERO : stage.reset());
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
