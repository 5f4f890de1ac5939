package weft.device.ice40;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.device.CellTiming;
import weft.device.CellTiming.Clocked;
import weft.device.CellTiming.Sense;
import weft.device.CellTiming.Through;
import weft.device.Parameters;
import weft.netlist.Instance;

/**
 * The arcs of an {@code SB_MAC16}, found by following its data path through the registers that its
 * parameters switch on. The two halves of the output count as one pin.
 */
final class Ice40DspArcs {
  private static final int PARTIAL_PRODUCTS = 4500;
  private static final int PRODUCT_SUM = 2700;
  private static final int ADDER = 2300;
  private static final int OUTPUT = 1700;
  private static final int REGISTER = 120;
  private static final int SETUP = 250;
  private static final int CONTROL_SETUP = 900;
  private static final String CLOCK = "CLK";

  private static final List<String> CONTROLS =
      List.of(
          "CE",
          "AHOLD",
          "BHOLD",
          "CHOLD",
          "DHOLD",
          "OHOLDTOP",
          "OHOLDBOT",
          "IRSTTOP",
          "IRSTBOT",
          "ORSTTOP",
          "ORSTBOT");

  /** An inner bus, as its delay from each input pin or, behind a register, from the clock. */
  private record Stage(Map<String, Integer> delays) {
    static Stage of(String pin) {
      return new Stage(Map.of(pin, 0));
    }

    Stage later(int delay) {
      Map<String, Integer> later = new LinkedHashMap<>(delays);
      later.replaceAll((_, before) -> before + delay);
      return new Stage(later);
    }

    Stage and(Stage other) {
      Map<String, Integer> both = new LinkedHashMap<>(delays);
      other.delays.forEach((pin, delay) -> both.merge(pin, delay, Math::max));
      return new Stage(both);
    }
  }

  private final Instance dsp;
  private final Map<String, Integer> setups = new LinkedHashMap<>();

  private Ice40DspArcs(Instance dsp) {
    this.dsp = dsp;
  }

  static CellTiming of(Instance dsp) {
    return new Ice40DspArcs(dsp).arcs();
  }

  private CellTiming arcs() {
    Stage a = optional("A_REG", Stage.of("A"));
    Stage b = optional("B_REG", Stage.of("B"));
    Stage partial = a.and(b).later(PARTIAL_PRODUCTS);
    Stage top = optional("TOP_8x8_MULT_REG", partial);
    Stage bottom = optional("BOT_8x8_MULT_REG", partial);
    Stage middle = optional("PIPELINE_16x16_MULT_REG1", partial);
    Stage product =
        optional("PIPELINE_16x16_MULT_REG2", top.and(bottom).and(middle).later(PRODUCT_SUM));
    Stage lowSum = sum("BOT", optional("D_REG", Stage.of("D")), List.of(b, bottom, product));
    lowSum = lowSum.and(Stage.of("CI").and(Stage.of("ACCUMCI")).later(ADDER));
    Stage highSum = sum("TOP", optional("C_REG", Stage.of("C")), List.of(a, top, product));
    if (parameter("TOPADDSUB_CARRYSELECT") >= 2) {
      highSum = highSum.and(lowSum);
    }
    Stage output = half("BOT", lowSum, bottom, product).and(half("TOP", highSum, top, product));
    return collect(output, highSum);
  }

  private Stage sum(String half, Stage addend, List<Stage> lowerInputs) {
    int lower = Math.min(parameter(half + "ADDSUB_LOWERINPUT"), lowerInputs.size() - 1);
    Stage upper = parameter(half + "ADDSUB_UPPERINPUT") == 1 ? addend : Stage.of(CLOCK);
    Stage sum = lowerInputs.get(lower).and(upper).and(Stage.of("ADDSUB" + half)).later(ADDER);
    return sum.and(Stage.of("OLOAD" + half));
  }

  private Stage half(String half, Stage sum, Stage narrowProduct, Stage product) {
    return switch (parameter(half + "OUTPUT_SELECT")) {
      case 0 -> sum;
      case 1 -> registered(sum);
      case 2 -> narrowProduct;
      default -> product;
    };
  }

  private Stage optional(String register, Stage input) {
    return parameter(register) == 0 ? input : registered(input);
  }

  private Stage registered(Stage input) {
    input.delays().forEach((pin, delay) -> setups.merge(pin, delay + SETUP, Math::max));
    return Stage.of(CLOCK).later(REGISTER);
  }

  private int parameter(String name) {
    return (int) Parameters.number(dsp, name, 0) & 3;
  }

  private CellTiming collect(Stage output, Stage carry) {
    boolean rising = parameter("NEG_TRIGGER") == 0;
    List<Through> throughs = new ArrayList<>();
    List<Clocked> launches = new ArrayList<>();
    for (String pin : List.of("O", "CO", "ACCUMCO", "SIGNEXTOUT")) {
      Stage stage = (pin.equals("O") ? output : carry).later(OUTPUT);
      for (Map.Entry<String, Integer> arc : stage.delays().entrySet()) {
        if (arc.getKey().equals(CLOCK)) {
          launches.add(new Clocked(pin, CLOCK, rising, arc.getValue()));
        } else {
          throughs.add(new Through(arc.getKey(), pin, arc.getValue(), Sense.EITHER));
        }
      }
    }
    if (!setups.isEmpty()) {
      CONTROLS.forEach(pin -> setups.put(pin, CONTROL_SETUP));
    }
    setups.remove(CLOCK);
    List<Clocked> checks = new ArrayList<>();
    setups.forEach((pin, delay) -> checks.add(new Clocked(pin, CLOCK, rising, delay)));
    return new CellTiming(throughs, launches, checks);
  }
}
