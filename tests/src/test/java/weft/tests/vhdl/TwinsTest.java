package weft.tests.vhdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Outcome;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/** Circuits that are written once in Verilog and once in VHDL must come out alike. */
class TwinsTest {
  private static final double TOLERANCE = 0.02;
  private static final String[] OPTIONS = {"--part", "iCE40UP5K"};
  private static final int CYCLES = 200;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "accumulator", "alu", "arbiter", "byte_ram", "checksum", "divider",
        "fifo", "filter", "oscillator", "register_file", "timer", "transmitter"
      })
  void takeTheSameCells(String top) throws IOException {
    Trial verilog = Trial.of(top, Resources.text("twins/" + top + ".v"), OPTIONS);
    Synthesizer.weft(verilog, Tools.write(folder.resolve("verilog/design.v"), verilog.source()));
    String expected = Files.readString(folder.resolve("verilog/report.json"));
    String found = Files.readString(vhdlNetlistThatActsAs(verilog).resolve("report.json"));

    int luts = count(expected, "SB_LUT4");
    assertThat(luts).isPositive();
    // In a small circuit, the order in which the mapper meets the cells can be worth one LUT.
    int allowed = Math.max(1, (int) (luts * TOLERANCE));
    assertThat(count(found, "SB_LUT4")).isBetween(luts - allowed, luts + allowed);
    for (String type : List.of("SB_DFF", "SB_RAM40_4K", "SB_MAC16")) {
      assertThat(count(found, type)).as(type).isEqualTo(count(expected, type));
    }
  }

  /**
   * Simulating the netlist of the one against the source of the other shows that they are twins.
   */
  private Path vhdlNetlistThatActsAs(Trial verilog) {
    String vhdl = Resources.text("twins/" + verilog.top() + ".vhd");
    Synthesizer fromVhdl =
        (trial, source) ->
            Synthesizer.weft(trial, Tools.write(source.resolveSibling("twin.vhd"), vhdl));
    Outcome outcome =
        Equivalence.run(List.of(verilog.withCycles(CYCLES)), fromVhdl, folder).getFirst();
    assertThat(outcome.matches()).as(outcome.detail()).isTrue();
    assertThat(outcome.isVacuous()).isFalse();
    return outcome.folder();
  }

  private static int count(String report, String prefix) {
    return Pattern.compile("\"" + prefix + "\\w*\" ?: (\\d+)")
        .matcher(report)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .sum();
  }
}
