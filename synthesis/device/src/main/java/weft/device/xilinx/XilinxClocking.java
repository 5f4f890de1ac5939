package weft.device.xilinx;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.device.CellTiming;
import weft.device.CellTiming.Derived;
import weft.device.CellTiming.MadeClock;
import weft.device.CellTiming.Sense;
import weft.device.CellTiming.Through;
import weft.device.Declaration;
import weft.device.Declarations;
import weft.device.Footprint;
import weft.device.Parameters;
import weft.device.PrimitiveGroup;
import weft.device.Resource;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Value;

/** The PLLs and MMCMs, and the clock buffers that gate, choose or divide. */
record XilinxClocking(XilinxSpeed speed, Declarations declarations) implements PrimitiveGroup {
  private static final int BUFFER = 100;

  /** Multipliers and dividers go in steps of an eighth. */
  private static final int STEPS = 8;

  private static final int OUTPUTS = 7;
  private static final List<String> CLOCK_INPUTS = List.of("I", "I0", "I1");

  @Override
  public @Nullable Footprint footprint(String primitive) {
    if (primitive.startsWith("BUFG") && !primitive.equals("BUFG_GT_SYNC")) {
      return Footprint.of(Resource.CLOCK_BUFFER);
    }
    boolean isRegional = primitive.startsWith("BUF") && !primitive.startsWith("BUFG");
    if (isRegional) {
      return Footprint.of(Resource.CLOCK_BUFFER, 0);
    }
    return primitive.startsWith("MMCM") || primitive.startsWith("PLL")
        ? Footprint.of(Resource.OTHER)
        : null;
  }

  @Override
  public CellTiming timing(Instance instance) {
    return switch (instance.type()) {
      case "BUFGCE_DIV" -> divider(instance, Parameters.number(instance, "BUFGCE_DIVIDE", 1));
      case "BUFG_GT" -> divider(instance, tiedNumber(instance.pin("DIV")) + 1);
      default -> instance.type().startsWith("BUF") ? buffer(instance) : synthesizer(instance);
    };
  }

  @Override
  public List<SourceFile> models() {
    return List.of();
  }

  private static long tiedNumber(@Nullable Pin pin) {
    return pin != null && pin.input().isKnown() ? pin.input().toNumber(false).longValue() : 0;
  }

  private CellTiming buffer(Instance instance) {
    List<Through> arcs = new ArrayList<>();
    for (String pin : CLOCK_INPUTS) {
      boolean inverts = Parameters.number(instance, "IS_" + pin + "_INVERTED", 0) != 0;
      arcs.add(new Through(pin, "O", speed.scaled(BUFFER), inverts ? Sense.OPPOSITE : Sense.SAME));
    }
    return CellTiming.combinational(arcs);
  }

  private CellTiming divider(Instance instance, long divide) {
    return divide <= 1
        ? buffer(instance)
        : making(List.of(new Derived("O", "I", 1, Math.clamp(divide, 1, 8), 0)));
  }

  /** The feedback is taken to come from {@code CLKFBOUT}, and the clock from the first input. */
  private CellTiming synthesizer(Instance pll) {
    String reference = pll.pin("CLKIN1") == null ? "CLKIN" : "CLKIN1";
    if (pll.pin("CLKIN2") != null && tiedLow(pll.pin("CLKINSEL"))) {
      reference = "CLKIN2";
    }
    int multiply = eighths(pll, "CLKFBOUT_MULT");
    int inputDivide = eighths(pll, "DIVCLK_DIVIDE") / STEPS;
    double feedbackPhase = setting(pll, "CLKFBOUT_PHASE", 0) / 360;
    List<MadeClock> clocks = new ArrayList<>();
    clocks.add(new Derived("CLKFBOUT", reference, 1, inputDivide, 0));
    clocks.add(new Derived("CLKFBOUTB", reference, 1, inputDivide, 0.5));
    for (int output = 0; output < OUTPUTS; output++) {
      String pin = "CLKOUT" + output;
      int divide = eighths(pll, pin + "_DIVIDE");
      if (output == 4 && Parameters.keyword(pll, "CLKOUT4_CASCADE", "").equals("TRUE")) {
        divide *= eighths(pll, "CLKOUT6_DIVIDE") / STEPS;
      }
      // Delaying the feedback makes every output earlier by the same time.
      double phase = setting(pll, pin + "_PHASE", 0) / 360 - feedbackPhase * multiply / divide;
      clocks.add(new Derived(pin, reference, multiply, divide * inputDivide, fraction(phase)));
      clocks.add(
          new Derived(pin + "B", reference, multiply, divide * inputDivide, fraction(phase + 0.5)));
    }
    return making(clocks);
  }

  private static boolean tiedLow(@Nullable Pin pin) {
    return pin != null && pin.input().isAll(Net.ZERO);
  }

  private static double fraction(double phase) {
    return phase - Math.floor(phase);
  }

  /** A ratio of 1 to 128, which an MMCM has under the same name with {@code _F} after it. */
  private int eighths(Instance pll, String name) {
    double ratio = setting(pll, name + "_F", setting(pll, name, 1));
    return Math.clamp(Math.round(ratio * STEPS), STEPS, 128 * STEPS);
  }

  /** A parameter as given or declared; the fallback if the primitive has none of the name. */
  private double setting(Instance pll, String name, double fallback) {
    Declaration declared = declarations.find(pll.type());
    String usual = declared == null ? null : declared.defaults().get(name);
    if (usual == null) {
      return fallback;
    }
    return pll.parameters().get(name) instanceof Value.Real(double number)
        ? number
        : pll.parameters().containsKey(name)
            ? (double) Parameters.number(pll, name, 1)
            : Double.parseDouble(usual);
  }

  private static CellTiming making(List<MadeClock> clocks) {
    return new CellTiming(List.of(), List.of(), List.of(), clocks);
  }
}
