package weft.device.ice40;

import java.util.ArrayList;
import java.util.List;
import weft.device.CellTiming;
import weft.device.CellTiming.Derived;
import weft.device.CellTiming.MadeClock;
import weft.device.CellTiming.Oscillation;
import weft.device.Parameters;
import weft.netlist.Instance;

/** The clocks that the PLLs and oscillators make. */
final class Ice40ClockArcs {
  private static final double FAST_PERIOD = 1e6 / 48;
  private static final double SLOW_PERIOD = 1e8;

  private Ice40ClockArcs() {}

  static CellTiming fastOscillator(Instance oscillator) {
    int divide =
        switch (Parameters.keyword(oscillator, "CLKHF_DIV", "0b00")) {
          case "0b01" -> 2;
          case "0b10" -> 4;
          case "0b11" -> 8;
          default -> 1;
        };
    return making(List.of(new Oscillation("CLKHF", FAST_PERIOD * divide)));
  }

  static CellTiming slowOscillator() {
    return making(List.of(new Oscillation("CLKLF", SLOW_PERIOD)));
  }

  static CellTiming pll(Instance pll) {
    List<MadeClock> clocks = new ArrayList<>();
    String reference = pll.type().endsWith("_PAD") ? "PACKAGEPIN" : "REFERENCECLK";
    for (String port : pll.type().contains("_2") ? List.of("A", "B") : List.of("")) {
      boolean passesReference = port.equals("A") && pll.type().equals("SB_PLL40_2_PAD");
      String select = port.isEmpty() ? "PLLOUT_SELECT" : "PLLOUT_SELECT_PORT" + port;
      for (String pin : List.of("PLLOUTCORE" + port, "PLLOUTGLOBAL" + port)) {
        clocks.add(
            passesReference
                ? new Derived(pin, reference, 1, 1, 0)
                : output(pll, pin, reference, Parameters.keyword(pll, select, "GENCLK")));
      }
    }
    return making(clocks);
  }

  private static Derived output(Instance pll, String pin, String reference, String select) {
    int multiply = (int) (Parameters.number(pll, "DIVF", 0) & 127) + 1;
    int divide = (int) (Parameters.number(pll, "DIVR", 0) & 15) + 1;
    int shifter = Parameters.number(pll, "SHIFTREG_DIV_MODE", 0) == 0 ? 4 : 7;
    // A divider inside the feedback loop speeds the oscillator up instead of slowing the output.
    switch (Parameters.keyword(pll, "FEEDBACK_PATH", "SIMPLE")) {
      case "SIMPLE" -> divide <<= (int) (Parameters.number(pll, "DIVQ", 0) & 7);
      case "PHASE_AND_DELAY" -> multiply *= shifter;
      default -> {}
    }
    return switch (select) {
      case "GENCLK_HALF" -> new Derived(pin, reference, multiply, divide * 2, 0);
      case "SHIFTREG_0deg" -> new Derived(pin, reference, multiply, divide * shifter, 0);
      case "SHIFTREG_90deg" -> new Derived(pin, reference, multiply, divide * shifter, 0.25);
      default -> new Derived(pin, reference, multiply, divide, 0);
    };
  }

  private static CellTiming making(List<MadeClock> clocks) {
    return new CellTiming(List.of(), List.of(), List.of(), clocks);
  }
}
