package weft.tests.harness;

import java.util.List;

/**
 * A design to synthesize and compare with its source.
 *
 * @param options further words for {@code weft synth}
 * @param resetCycles clock cycles at the start with every control active and nothing compared
 * @param cycles clock cycles that are compared
 */
public record Trial(
    String top,
    String source,
    Language language,
    List<String> options,
    int resetCycles,
    int cycles) {
  private static final int DEFAULT_CYCLES = 300;

  /** A trial in Verilog that is compared from power-up. */
  public static Trial of(String top, String source, String... options) {
    return new Trial(top, source, Language.VERILOG, List.of(options), 0, DEFAULT_CYCLES);
  }

  /** The same in VHDL, whose ports must be {@code std_logic} and wider vectors of it. */
  public static Trial ofVhdl(String top, String source, String... options) {
    return new Trial(top, source, Language.VHDL, List.of(options), 0, DEFAULT_CYCLES);
  }

  public Trial withResetCycles(int changed) {
    return new Trial(top, source, language, options, changed, cycles);
  }

  public Trial withCycles(int changed) {
    return new Trial(top, source, language, options, resetCycles, changed);
  }
}
