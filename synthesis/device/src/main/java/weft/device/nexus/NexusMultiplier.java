package weft.device.nexus;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.device.DspFeature;
import weft.device.DspKind;
import weft.device.DspUse;
import weft.device.DspUse.Adder;
import weft.device.DspUse.Input;
import weft.device.DspUse.Stage;
import weft.device.lattice.MultiplierResets;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Value;

/**
 * The multiplier primitives that nextpnr packs. The pre-adder is on pin B, so a use's first factor
 * goes there and its second on pin A.
 */
enum NexusMultiplier implements DspKind.Packer {
  MULT18X18(18, 18),
  MULT9X9(9, 9),
  MULT18X36(18, 36),
  MULT36X36(36, 36),
  MULTPREADD9X9(9, 9),
  MULTPREADD18X18(18, 18),
  MULTADDSUB18X18(18, 18),
  MULTADDSUB36X36(36, 36);

  private static final int UNIT = 9;

  private final int aWidth;
  private final int bWidth;

  NexusMultiplier(int aWidth, int bWidth) {
    this.aWidth = aWidth;
    this.bWidth = bWidth;
  }

  boolean hasPreAdder() {
    return this == MULTPREADD9X9 || this == MULTPREADD18X18;
  }

  boolean hasAdder() {
    return this == MULTADDSUB18X18 || this == MULTADDSUB36X36;
  }

  /** How many of the part's 9 x 9 multipliers it takes; two of them make one of 18 x 18. */
  int units() {
    return aWidth == UNIT ? 1 : aWidth * bWidth / (2 * UNIT * UNIT);
  }

  private int resultWidth() {
    return hasAdder() ? 3 * aWidth : aWidth + bWidth;
  }

  DspKind kind() {
    Set<DspFeature> features =
        EnumSet.of(
            DspFeature.SYNCHRONOUS_RESET, DspFeature.ASYNCHRONOUS_RESET, DspFeature.START_AT_ZERO);
    if (hasAdder()) {
      // One pin gives the sign of both factors, so they are always taken as signed.
      features.addAll(
          List.of(
              DspFeature.ADDER,
              DspFeature.ADDEND_REGISTER,
              DspFeature.PRODUCT_REGISTER,
              DspFeature.CARRY_INPUT,
              DspFeature.RESTART));
    } else {
      features.add(DspFeature.UNSIGNED);
    }
    if (hasPreAdder()) {
      features.add(DspFeature.PRE_ADDER);
    }
    return new DspKind(
        name(), new DspKind.Shape(bWidth, aWidth, resultWidth(), 1, 0), features, this);
  }

  @Override
  public Optional<String> reservation() {
    return hasAdder()
        ? Optional.of("nextpnr can fail on MULTADDSUB beside other multipliers")
        : Optional.empty();
  }

  @Override
  public Optional<String> conflict(DspUse use) {
    Adder adder = use.adderOrNone();
    boolean isSteady =
        adder.addend().isZero()
            && adder.arithmetic().carry() == Net.ZERO
            && Net.isConstant(adder.arithmetic().subtracts());
    if (use.product() != null && !isSteady) {
      return Optional.of("the product register of " + name() + " would delay the addend too");
    }
    return MultiplierResets.conflict(use);
  }

  @Override
  public DspUse.Outputs build(Builder builder, DspUse use) {
    Wiring wiring = new Wiring();
    wiring.parameters.put("RESETMODE", MultiplierResets.mode(use));
    wiring.input("CLK", use.clock().net());
    wiring.operand("A", use.b(), aWidth);
    wiring.operand("B", use.a(), bWidth);
    DspUse.PreAdder preAdder = use.preAdder();
    boolean sumIsSigned = preAdder == null ? use.a().signed() : preAdder.signed();
    if (hasAdder()) {
      adder(wiring, use);
    } else {
      wiring.input("SIGNEDA", Net.of(use.b().signed()));
      wiring.input("SIGNEDB", Net.of(sumIsSigned));
    }
    if (hasPreAdder()) {
      wiring.operand("C", preAdder == null ? Input.ZERO : preAdder.base(), bWidth);
      wiring.input("SIGNEDC", Net.of(sumIsSigned));
    }
    wiring.register("REGOUTPUT", "OUT", use.result());
    wiring.pins.add(Pin.output("Z", resultWidth()));
    return DspUse.Outputs.of(
        builder.add(Instance.primitive(name(), wiring.parameters, wiring.pins)));
  }

  private void adder(Wiring wiring, DspUse use) {
    Adder adder = use.adderOrNone();
    wiring.input("SIGNED", Net.ONE);
    wiring.operand("C", adder.addend(), resultWidth());
    boolean accumulates = adder.source() == DspUse.Source.RESULT;
    wiring.input("LOADC", accumulates ? adder.control(DspUse.Interruption.Kind.RESTART) : Net.ONE);
    wiring.input("ADDSUB", adder.arithmetic().subtracts());
    wiring.input("CIN", adder.arithmetic().carry());
    wiring.register("REGPIPELINE", "PIPE", use.product());
    wiring.register("REGADDSUB", "CTRL", null);
    wiring.register("REGCIN", "CIN", null);
    wiring.parameters.put("REGLOADC", Value.of("BYPASS"));
    wiring.parameters.put("REGLOADC2", Value.of("BYPASS"));
  }

  private static final class Wiring {
    private final Map<String, Value> parameters = new LinkedHashMap<>();
    private final List<Pin> pins = new ArrayList<>();

    void input(String pin, int net) {
      pins.add(Pin.input(pin, net));
    }

    void operand(String pin, Input operand, int width) {
      pins.add(Pin.input(pin, operand.extended(width)));
      register("REGINPUT" + pin, pin, operand.lastStage());
    }

    /** A bypassed register is enabled, as the pipeline's copies of the controls use its pins. */
    void register(String parameter, String suffix, @Nullable Stage stage) {
      parameters.put(parameter, Value.of(stage == null ? "BYPASS" : "REGISTER"));
      input("CE" + suffix, stage == null ? Net.ONE : stage.enable());
      input("RST" + suffix, stage == null ? Net.ZERO : stage.reset());
    }
  }
}
