package weft.device.lattice;

import java.util.ArrayList;
import java.util.List;
import weft.device.CellTiming.Derived;
import weft.device.CellTiming.MadeClock;
import weft.device.Parameters;
import weft.netlist.Instance;

/** The clocks of the PLLs. Each has one of its output dividers inside the feedback loop. */
final class PllClocks {
  private static final List<String> OUTPUTS =
      List.of("CLKOP", "CLKOS", "CLKOS2", "CLKOS3", "CLKOS4", "CLKOS5");
  private static final String DIVIDERS = "ABCDEF";
  private static final int DIAMONDS_OUTPUTS = 4;
  private static final int LARGEST_DIVISOR = 256;
  private static final double FINE_STEPS = 8;

  /** The denominator of the fraction in a MachXO2's feedback divider. */
  private static final int FRACTIONS = 1 << 16;

  /** The fraction is rounded to so many steps, which keeps the ratios within an int. */
  private static final int FRACTION_STEPS = 1024;

  /** An output divider, and its lag in cycles of the oscillator. */
  private record Tap(int divisor, double lag) {}

  private PllClocks() {}

  /** Of an {@code EHXPLLL} or {@code EHXPLLJ}. */
  static List<MadeClock> ofDiamonds(Instance pll) {
    List<Tap> taps = new ArrayList<>();
    for (String output : OUTPUTS.subList(0, DIAMONDS_OUTPUTS)) {
      int divisor = divisor(LatticeValues.number(pll, output + "_DIV", 8));
      taps.add(tap(pll, divisor, output + "_CPHASE", output + "_FPHASE"));
    }
    int multiply = divisor(LatticeValues.number(pll, "CLKFB_DIV", 1));
    int divide = divisor(LatticeValues.number(pll, "CLKI_DIV", 1));
    if (Parameters.keyword(pll, "FRACN_ENABLE", "").equals("ENABLED")) {
      int fraction = (int) (LatticeValues.number(pll, "FRACN_DIV", 0) & (FRACTIONS - 1));
      multiply = multiply * FRACTION_STEPS + fraction * FRACTION_STEPS / FRACTIONS;
      divide *= FRACTION_STEPS;
    }
    int feedback = feedback(Parameters.keyword(pll, "FEEDBK_PATH", "CLKOP"));
    List<MadeClock> clocks = clocks("CLKI", multiply, divide, taps, feedback);
    for (int output = 0; output < taps.size(); output++) {
      String selector = "OUTDIVIDER_MUX" + DIVIDERS.charAt(output);
      String source = Parameters.keyword(pll, selector, Parameters.keyword(pll, selector + 2, ""));
      if (source.equals("REFCLK")) {
        clocks.set(output, new Derived(OUTPUTS.get(output), "CLKI", 1, 1, 0));
      }
    }
    return clocks;
  }

  /** None in the fractional mode, whose outputs need a declared clock. */
  static List<MadeClock> ofNexus(Instance pll) {
    if (Parameters.keyword(pll, "SSC_EN_SDM", "").equals("ENABLED")) {
      return List.of();
    }
    List<Tap> taps = new ArrayList<>();
    for (int output = 0; output < OUTPUTS.size(); output++) {
      char letter = DIVIDERS.charAt(output);
      int divisor = divisor(LatticeValues.number(pll, "DIV" + letter, 0) + 1);
      taps.add(tap(pll, divisor, "DEL" + letter, "PHI" + letter));
    }
    return clocks(
        "REFCK",
        divisor(LatticeValues.number(pll, "FBK_MMD_DIG", 8)),
        divisor(LatticeValues.number(pll, "REF_MMD_DIG", 8)),
        taps,
        feedback(Parameters.keyword(pll, "CLKMUX_FB", "CMUX_CLKOP")));
  }

  private static int divisor(long written) {
    return Math.clamp(written, 1, LARGEST_DIVISOR);
  }

  /** A coarse phase of one less than the divisor is no shift. */
  private static Tap tap(Instance pll, int divisor, String coarse, String fine) {
    int cycles = Math.floorMod(LatticeValues.number(pll, coarse, -1) + 1, divisor);
    return new Tap(divisor, cycles + (LatticeValues.number(pll, fine, 0) & 7) / FINE_STEPS);
  }

  /** The output that a path such as CLKOS2, INT_OS2, INT_DIVC or CMUX_CLKOS2 names. */
  private static int feedback(String path) {
    for (int output = 1; output < OUTPUTS.size(); output++) {
      String name = OUTPUTS.get(output).substring("CLK".length());
      if (path.endsWith(name) || path.endsWith("DIV" + DIVIDERS.charAt(output))) {
        return output;
      }
    }
    return 0;
  }

  private static List<MadeClock> clocks(
      String reference, int multiply, int divide, List<Tap> taps, int feedback) {
    Tap inLoop = taps.get(Math.min(feedback, taps.size() - 1));
    List<MadeClock> clocks = new ArrayList<>();
    for (Tap tap : taps) {
      double phase = (tap.lag() - inLoop.lag()) / tap.divisor();
      clocks.add(
          new Derived(
              OUTPUTS.get(clocks.size()),
              reference,
              multiply * inLoop.divisor(),
              divide * tap.divisor(),
              phase - Math.floor(phase)));
    }
    return clocks;
  }
}
