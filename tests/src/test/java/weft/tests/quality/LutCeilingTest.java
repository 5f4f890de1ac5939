package weft.tests.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/**
 * Each ceiling is about 5% above the count. Lower it when a pass gains; every netlist is proved.
 */
class LutCeilingTest {
  private static final Path DESIGNS = Path.of("src/test/resources/weft/tests/quality/designs.v");

  private static final String SCRATCHPAD =
      """
      module top(input clk, write, input [6:0] to, from, input [15:0] data, output reg [15:0] y);
        reg [15:0] words[0:127];
        reg [15:0] word;
        always @(posedge clk) begin
          if (write) words[to] <= data; else word <= words[from];
          y <= y + word;
        end
      endmodule
      """;

  private final Path folder;

  LutCeilingTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @ParameterizedTest
  @CsvSource({
    "filter, 94, 101, 81",
    "largest, 50, 79, 55",
    "modular, 35, 55, 52",
    "divider, 38, 40, 39",
    "power, 52, 37, 41",
    "alu, 236, 223, 124",
    "sender, 34, 36, 33",
    "checksum, 21, 21, 18"
  })
  void staysUnderItsCeilings(String top, int ice40, int ecp5, int xc7) {
    assertThat(luts(top, "ice40")).as("on ice40").isBetween(1, ice40);
    assertThat(luts(top, "ecp5")).as("on ecp5").isBetween(1, ecp5);
    assertThat(luts(top, "xc7")).as("on xc7").isBetween(1, xc7);
  }

  @Test
  void aSmallMemoryLeavesItsBlockOnlyForAClockThatNeedsIt() {
    assertThat(used("block_ram", "top", SCRATCHPAD, "--family", "ecp5", "--freq", "50")).isOne();
    assertThat(used("block_ram", "top", SCRATCHPAD, "--family", "ecp5", "--freq", "150", "--prove"))
        .isZero();
  }

  private int luts(String top, String family) {
    return used("lut", top, Tools.read(DESIGNS), "--family", family, "--prove");
  }

  private int used(String resource, String top, String source, String... options) {
    Synthesizer.weft(Trial.of(top, source, options), Tools.write(folder.resolve("rtl.v"), source));
    return Pattern.compile("\"" + resource + "\" ?: \\{\\s*\"used\" ?: (\\d+)")
        .matcher(Tools.read(folder.resolve("report.json")))
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .findFirst()
        .orElseThrow();
  }
}
