package weft.device.xilinx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.device.DspUse;
import weft.device.DspUse.Adder;
import weft.device.DspUse.Arithmetic;
import weft.device.DspUse.Input;
import weft.device.DspUse.Interruption;
import weft.device.DspUse.Stage;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.netlist.Value;

/** Sets the pins and parameters of one {@code DSP48E1} or {@code DSP48E2}. */
final class Dsp48Packer {
  private static final int A_PORT = 30;
  private static final int B_PORT = XilinxDsps.B_WIDTH;
  private static final int WIDTH = XilinxDsps.RESULT_WIDTH;

  /** Codes of the Z multiplexer. */
  private static final int Z_NOTHING = 0b000;

  private static final int Z_CASCADE = 0b001;
  private static final int Z_ADDEND = 0b011;
  private static final int Z_SHIFTED_CASCADE = 0b101;

  /** The X and Y multiplexers' code for the two inputs side by side. */
  private static final int XY_INPUTS = 0b00_11;

  private static final int CARRY_FROM_CASCADE = 0b010;

  private final Builder builder;
  private final XilinxDsps family;
  private final DspUse use;
  private final Adder adder;
  private final Map<String, Value> parameters = new LinkedHashMap<>();
  private final List<Pin> pins = new ArrayList<>();

  Dsp48Packer(Builder builder, XilinxDsps family, DspUse use) {
    this.builder = builder;
    this.family = family;
    this.use = use;
    adder = use.adderOrNone();
  }

  /** An unused C port gets its register, which then never loads: that draws the least power. */
  static boolean bypassesAddendRegister(Adder adder) {
    return !adder.addend().cascaded()
        && !adder.addend().isZero()
        && adder.addend().stages().isEmpty();
  }

  DspUse.Outputs build() {
    pins.add(Pin.input("CLK", use.clock().net()));
    if (!use.clock().rising()) {
      parameters.put("IS_CLK_INVERTED", Value.of(Bits.of(1, 1)));
    }
    factors();
    preAdder();
    register("MREG", "CEM", "RSTM", use.product());
    addend();
    operationMode();
    arithmetic(adder.arithmetic());
    register("PREG", "CEP", "RSTP", use.result());
    return outputs();
  }

  private void factors() {
    parameters.put("USE_MULT", Value.of(use.operation().multiplies() ? "MULTIPLY" : "NONE"));
    String lanes =
        switch (use.operation()) {
          case MULTIPLY, SQUARE, PASS -> "ONE48";
          case PASS_TWO_LANES -> "TWO24";
          case PASS_FOUR_LANES -> "FOUR12";
        };
    parameters.put("USE_SIMD", Value.of(lanes));
    if (use.operation().multiplies()) {
      factor("A", use.a(), use.a().extended(A_PORT));
      factor("B", use.b(), use.b().extended(B_PORT));
    } else {
      Signal both = use.a().extended(WIDTH);
      factor("A", use.a(), both.from(B_PORT));
      factor("B", use.a(), both.slice(0, B_PORT));
    }
  }

  /** A lone register is the second of the two. */
  private void factor(String port, Input input, Signal value) {
    if (input.cascaded()) {
      pins.add(Pin.input(port + "CIN", value));
    }
    pins.add(Pin.input(port, input.cascaded() ? Signal.filled(value.width(), Net.ZERO) : value));
    parameters.put(port + "_INPUT", Value.of(input.cascaded() ? "CASCADE" : "DIRECT"));
    List<Stage> stages = input.stages();
    parameters.put(port + "REG", Value.of(stages.size()));
    parameters.put(port + "CASCREG", Value.of(stages.size()));
    enable("CE" + port + "1", stages.size() == 2 ? stages.getFirst() : null);
    enable("CE" + port + "2", input.lastStage());
    reset("RST" + port, input.lastStage());
  }

  private void preAdder() {
    DspUse.PreAdder preAdder = use.preAdder();
    boolean isUsed = preAdder != null;
    if (family.series().isUltraScale()) {
      parameters.put("AMULTSEL", Value.of(isUsed ? "AD" : "A"));
      parameters.put("BMULTSEL", Value.of(use.operation() == DspUse.Operation.SQUARE ? "AD" : "B"));
    } else {
      parameters.put("USE_DPORT", Value.of(isUsed ? "TRUE" : "FALSE"));
    }
    Input base = preAdder == null ? Input.ZERO : preAdder.base();
    Stage sum = preAdder == null ? null : preAdder.stage();
    int subtracts = preAdder == null ? Net.ZERO : preAdder.subtracts();
    pins.add(Pin.input("D", base.extended(family.aWidth())));
    register("DREG", "CED", "RSTD", base.lastStage(), sum);
    parameters.put("ADREG", Value.of(sum == null ? 0 : 1));
    enable("CEAD", sum);
    pins.add(
        Pin.input("INMODE", Signal.of(Net.ZERO, Net.ZERO, Net.of(isUsed), subtracts, Net.ZERO)));
    register("INMODEREG", "CEINMODE", "RSTINMODE", null);
  }

  private void addend() {
    Input addend = adder.addend();
    if (addend.cascaded()) {
      pins.add(Pin.input("PCIN", addend.value()));
    }
    pins.add(Pin.input("C", (addend.cascaded() ? Input.ZERO : addend).extended(WIDTH)));
    register("CREG", "CEC", "RSTC", addend.lastStage());
    parameters.put("CREG", Value.of(bypassesAddendRegister(adder) ? 0 : 1));
  }

  private void operationMode() {
    Interruption interruption = adder.interruption();
    int load = adder.control(Interruption.Kind.LOAD);
    int usesProduct = builder.not(load);
    Signal xy =
        use.operation().multiplies()
            ? Signal.of(usesProduct, Net.ZERO, usesProduct, Net.ZERO)
            : Signal.constant(4, XY_INPUTS).map(bit -> builder.and(bit, usesProduct));
    int width = family.series().isUltraScale() ? 9 : 7;
    pins.add(Pin.input("OPMODE", Signal.concat(xy, zCode()).resized(width, false)));
    Stage stage = interruption == null ? null : interruption.control().lastStage();
    register("OPMODEREG", "CECTRL", "RSTCTRL", stage);
    // The two must agree.
    parameters.put("CARRYINSELREG", Value.of(stage == null ? 0 : 1));
  }

  private Signal zCode() {
    Interruption interruption = adder.interruption();
    int interrupts = interruption == null ? Net.ZERO : interruption.control().net();
    boolean isZero = adder.addend().isZero();
    return switch (adder.source()) {
      case ADDEND -> Signal.constant(3, isZero ? Z_NOTHING : Z_ADDEND);
      case CASCADE -> Signal.constant(3, Z_CASCADE);
      case SHIFTED_CASCADE -> Signal.constant(3, Z_SHIFTED_CASCADE);
      // The result register is 010, one bit from both nothing and the addend: no inverter is
      // needed to restart from zero, whichever level the control has.
      case RESULT ->
          isZero && isInverted(interrupts)
              ? Signal.of(Net.ZERO, builder.not(interrupts), Net.ZERO)
              : Signal.of(interrupts, Net.ONE, Net.ZERO);
    };
  }

  private boolean isInverted(int net) {
    return builder.driver(net) instanceof Cell.Not;
  }

  /** The block subtracts by inverting Z, and then the sum; the reverse needs only the first. */
  private void arithmetic(Arithmetic arithmetic) {
    int invertsZ = arithmetic.reverses() ? Net.ONE : arithmetic.subtracts();
    pins.add(Pin.input("ALUMODE", Signal.of(invertsZ, arithmetic.subtracts(), Net.ZERO, Net.ZERO)));
    register("ALUMODEREG", "CEALUMODE", "RSTALUMODE", null);
    int carry = arithmetic.reverses() ? Net.ONE : arithmetic.carry();
    boolean cascaded = arithmetic.carryIsCascaded();
    if (cascaded) {
      pins.add(Pin.input("CARRYCASCIN", arithmetic.carry()));
    }
    pins.add(Pin.input("CARRYIN", cascaded ? Net.ZERO : carry));
    pins.add(Pin.input("CARRYINSEL", Signal.constant(3, cascaded ? CARRY_FROM_CASCADE : 0)));

    register("CARRYINREG", "CECARRYIN", "RSTALLCARRYIN", null);
  }

  private DspUse.Outputs outputs() {
    pins.add(Pin.output("P", WIDTH));
    pins.add(Pin.output("CARRYOUT", 4));
    pins.add(Pin.output("PCOUT", WIDTH));
    pins.add(Pin.output("CARRYCASCOUT", 1));
    pins.add(Pin.output("ACOUT", A_PORT));
    pins.add(Pin.output("BCOUT", B_PORT));
    Instance block = Instance.primitive(family.primitive(), parameters, pins);
    Signal all = builder.add(block);
    Signal carries = block.driven("CARRYOUT", all);
    return new DspUse.Outputs(
        block.driven("P", all),
        switch (use.operation()) {
          case MULTIPLY, SQUARE -> Signal.EMPTY;
          case PASS -> carries.from(3);
          case PASS_TWO_LANES -> carries.pick(new int[] {1, 3});
          case PASS_FOUR_LANES -> carries;
        },
        block.driven("PCOUT", all),
        block.driven("CARRYCASCOUT", all).only(),
        block.driven("ACOUT", all),
        block.driven("BCOUT", all));
  }

  private void register(String parameter, String enable, String reset, @Nullable Stage stage) {
    register(parameter, enable, reset, stage, null);
  }

  /** Sets up a register whose reset pin may also serve another. */
  private void register(
      String parameter, String enable, String reset, @Nullable Stage stage, @Nullable Stage other) {
    parameters.put(parameter, Value.of(stage == null ? 0 : 1));
    enable(enable, stage);
    reset(reset, stage == null ? other : stage);
  }

  private void enable(String pin, @Nullable Stage stage) {
    pins.add(Pin.input(pin, stage == null ? Net.ZERO : stage.enable()));
  }

  private void reset(String pin, @Nullable Stage stage) {
    pins.add(Pin.input(pin, stage == null ? Net.ZERO : stage.reset()));
  }
}
