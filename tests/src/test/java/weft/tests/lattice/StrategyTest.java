package weft.tests.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.tests.harness.Tools;

/** Diamond's strategy files. */
class StrategyTest {
  private static final String RAM =
      """
      module top(input clk, we, input [8:0] at, input [7:0] d, output reg [7:0] q);
        reg [7:0] words [0:511];
        always @(posedge clk) if (we) words[at] <= d; else q <= words[at];
      endmodule
      """;

  private static final String REGISTERS =
      """
      module top(input clk, input [11:0] a, b, output reg [11:0] sum, output reg one, two,
                 (* syn_loc = "A1" *) output reg zero = 0);
        always @(posedge clk) {sum, one, two, zero} <= {a + b, a[0], a[0], 1'b0};
      endmodule
      """;

  @TempDir Path folder;

  /** A strategy of {@code KEY=value} settings, the first of which is on line 4. */
  private String strategy(String... settings) {
    StringBuilder text =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n<!DOCTYPE strategy>\r\n<Strategy>\r\n");
    for (String setting : settings) {
      text.append(
          setting.replaceFirst(
              "(\\w+)=(.*)", "<Property name=\"PROP_$1\" value=\"$2\" time=\"0\"/>\r\n"));
    }
    return Tools.write(folder.resolve("Strategy1.sty"), text + "</Strategy>").toString();
  }

  private Written run(String source, String... settings) {
    return Written.of(folder, "ecp5", source, "-c", strategy(settings));
  }

  @Test
  void theStyleAndShareOfBlockRamAreFollowed() {
    assertThat(run(RAM, "LST_RAMStyle=Auto").count("DP16KD|PDPW16KD")).isOne();
    assertThat(run(RAM, "LST_EBRUtil=0").count("DP16KD|PDPW16KD")).isZero();
    Written distributed = run(RAM, "LST_RAMStyle=Distributed");
    assertThat(distributed.count("DP16KD|PDPW16KD")).isZero();
    assertThat(distributed.count("TRELLIS_DPR16X4")).isEqualTo(64);
  }

  @Test
  void synplifysKeysCountUnlessLseIsChosenAndAnOptionBeatsBoth() {
    String file = strategy("LST_EdfFrequency=200", "SYN_EdfFrequency=125", "MAP_TimingDriven=True");
    assertThat(frequency("-c", file)).isEqualTo("125.000");
    assertThat(frequency("-c", file, "--set", "synthesis=lse")).isEqualTo("200.000");
    assertThat(frequency("-c", file, "--freq", "40")).isEqualTo("40.000");
    assertThat(frequency("-c", strategy("SYN_EdfArea=True", "SYN_EdfFrequency=125")))
        .isEqualTo("1.000");
    assertThat(frequency("-c", strategy("SYN_CmdLineArgs=set_option -frequency {80}")))
        .isEqualTo("80.000");
  }

  private String frequency(String... options) {
    String preferences = Written.of(folder, "ecp5", REGISTERS, options).file("top_synplify.lpf");
    return Written.found(preferences, "([\\d.]+) MHz").getFirst();
  }

  @ParameterizedTest
  @CsvSource({
    "LST_PropagatConst=True, TRELLIS_FF, 13",
    "LST_PropagatConst=False, TRELLIS_FF, 14",
    "LST_RemoveDupRegs=False, TRELLIS_FF, 14",
    "LST_CarryChain=True, CCU2C, 6",
    "LST_CarryChain=False, CCU2C, 0",
    "LST_CmdLineArgs=-use_carry_chain 0, CCU2C, 0",
    "LST_IOInsertion=True, TRELLIS_IO, 40",
    "LST_IOInsertion=False, TRELLIS_IO, 0",
    "SYN_EdfInsertIO=True, TRELLIS_IO, 0"
  })
  void aKeyChangesTheCells(String setting, String cell, int count) {
    assertThat(run(REGISTERS, setting).count(cell)).isEqualTo(count);
  }

  @Test
  void chainsAreCutAndLocationsDropped() {
    assertThat(chains(run(REGISTERS, "LST_CarryChainLength=0"))).isOne();
    assertThat(chains(run(REGISTERS, "LST_CarryChainLength=5"))).isEqualTo(2);
    assertThat(run(REGISTERS, "LST_EdfInRemLoc=Off").file("top.edf")).contains("\"A1\"");
    assertThat(run(REGISTERS, "LST_EdfInRemLoc=On").file("top.edf")).doesNotContain("\"A1\"");
  }

  /** The first cell of a chain has no carry in. */
  private static int chains(Written result) {
    return result.count("CCU2C") - Written.found(result.file("top.v"), "(\\.CIN)").size();
  }

  @Test
  void faultsAreLocated() {
    assertThat(run(REGISTERS, "LST_ROMStyle=Auto", "LST_RAMStyle=Blok").console())
        .containsPattern("Strategy1.sty:5:.*warning.*PROP_LST_RAMStyle.*Blok.*PJ151");
    Path broken = Tools.write(folder.resolve("broken.sty"), "<Strategy>\n<Property name=x/>");
    Written failed = Written.attempt(folder, "ecp5", REGISTERS, List.of("-c", broken.toString()));
    assertThat(failed.exitCode()).isOne();
    assertThat(failed.console()).containsPattern("broken.sty:2:.*PJ150");
  }
}
