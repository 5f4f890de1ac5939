package weft.tests.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/** What the files say about pads, and what options and constraint files change. */
class PadsTest {
  private static final String PASS_THROUGH =
      "module top (input clk, input [1:0] d, output reg [1:0] q %s); always @(posedge clk) q <= d; endmodule";
  private static final String CLOCK_CHOICE =
      """
      module top (input clk_a, clk_b, select, d, output reg q);
        wire chosen = select ? clk_a : clk_b;
        reg first;
        always @(posedge chosen) {first, q} <= {d, first};
      endmodule
      """;
  private static final String TWO_CLOCKS =
      """
      create_clock -name a -period 10 [get_ports clk_a]
      create_clock -name b -period 7 [get_ports clk_b]
      """;

  private final Path folder;

  PadsTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private void synthesize(String source, String constraints, String... options) {
    List<String> words = new ArrayList<>(List.of(options));
    if (!constraints.isEmpty()) {
      words.addAll(List.of("-c", Tools.write(folder.resolve("top.fdc"), constraints).toString()));
    }
    Trial trial = Trial.of("top", source, words.toArray(String[]::new));
    Synthesizer.weft(trial, Tools.write(folder.resolve("design.v"), source));
  }

  private String file(String name) {
    return Gallery.text(folder.resolve(name)).replaceAll(",\\n\\s+", ", ");
  }

  private int count(String kind) {
    return Gallery.count(file("report.json"), kind);
  }

  @Test
  void anOutputOnALoopOfPlainWiresStillGetsItsPad() {
    synthesize(
        "module top (output [1:0] y); wire [1:0] c = c + 2'd1; assign y = c; endmodule"
            + " // Unproved because the loop never settles.",
        "",
        "--family",
        "xc7");

    assertThat(count("OBUF") + count("OBUFT")).isEqualTo(2);
  }

  @Test
  void aBlockOfSomethingLargerGetsOnlyThePadsThatAttributesAskFor() {
    synthesize(PASS_THROUGH.formatted(""), "", "--family", "xc7", "--no-io");
    assertThat(count("(?:I|O|IO)?BUF")).isZero();

    synthesize(
        PASS_THROUGH.formatted("/* synthesis syn_force_pads = 1 */"),
        "",
        "--family",
        "xc7",
        "--no-io");
    assertThat(List.of(count("OBUF"), count("IBUF"), count("BUFG"))).containsExactly(2, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"xc7, OBUF, 5", "ecp5, TRELLIS_IO, 2", "nexus, OB, 5", "ice40, SB_IO, 2"})
  void eachBitHasItsOwnLocationAndThePlacerAddsOnlyPlainPads(
      String family, String pad, int padsInJson) {
    synthesize(
        PASS_THROUGH.formatted("/* synthesis syn_loc = \"A1,B2\" */"), "", "--family", family);
    assertThat(file("top.v"))
        .containsPattern("LOC = \"A1\".* " + pad + " .*q\\[1]_pad")
        .containsPattern("LOC = \"B2\".* " + pad + " .*q\\[0]_pad");
    Pattern pads = Pattern.compile("\"type\" ?: \"([IO]BUF|[IO]B|\\w+_IO)\"");
    assertThat(pads.matcher(file("top.json")).results()).hasSize(padsInJson);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"xc7 | PULLUP = \"TRUE\"", "ecp5 | PULLMODE = \"UP\"", "ice40 | .PULLUP(1'b1)"})
  void aPulledNetGivesItsPadThePull(String family, String property) {
    synthesize(
        "module top (input tri1 d, output q); assign q = d; endmodule", "", "--family", family);
    assertThat(file("top.v").lines().filter(line -> line.contains("d_pad")))
        .singleElement()
        .asString()
        .contains(property);
  }

  @Test
  void aRegisterOutranksItsPortWhichOutranksTheDesign() {
    synthesize(
        """
        module top (input clk, input [2:0] d, output x, y, z);

          reg own /* synthesis syn_useioff = "force" */;
          reg by_port, by_design;
          always @(posedge clk) {own, by_port, by_design} <= d + 3'd3 ^ {d[0], d[2:1]};
          assign {x, y, z} = {own, by_port, by_design};
        endmodule
        """,
        """
        define_global_attribute syn_useioff 1
        define_attribute {p:x} syn_useioff 0
        define_attribute {p:y} syn_useioff 0
        """,
        "--family",
        "xc7");
    assertThat(file("top.v"))
        .containsPattern("IOB = \"FORCE\".* own")
        .containsPattern("IOB = \"FALSE\".* by_port")
        .containsPattern("IOB = \"TRUE\".* by_design");
  }

  @Test
  void aForcedRegisterThatIsNotAtAPadIsAnError() {
    String source =
        """
        module top (input clk, d, e, output q);
          reg held /* synthesis syn_useioff = "force" */;
          always @(posedge clk) held <= d & e;
          assign q = held ^ e;
        endmodule
        """;
    assertThatThrownBy(() -> synthesize(source, "", "--family", "xc7"))
        .hasMessageContainingAll("exit 1", "design.v:2:", "PD101");
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "8, 2"})
  void unaskedARegisterMovesOnlyForADelayThatItMisses(int delay, int packed) {
    synthesize(
        PASS_THROUGH.formatted(""),
        "create_clock -name clk -period 10 [get_ports clk]\nset_output_delay %d -clock clk [get_ports q*]\n"
            .formatted(delay),
        "--family",
        "xc7");
    assertThat(file("top.v").lines().filter(line -> line.contains("IOB = \"TRUE\"")))
        .hasSize(packed);
  }

  @ParameterizedTest
  @CsvSource({"ASYNC, 1", "SYNC, 1", "false, 0"})
  void aChoiceOfDeclaredClocksIsAClockMultiplexer(String mode, int multiplexers) {
    String attribute = "define_global_attribute syn_auto_insert_bufgmux " + mode;
    String excuse = "// Unproved because a clock multiplexer waits for its clocks to switch.";
    synthesize(
        CLOCK_CHOICE + (multiplexers == 1 ? excuse : ""),
        TWO_CLOCKS + attribute,
        "--family",
        "xc7");
    assertThat(List.of(count("BUFGMUX"), count("BUFG"), count("LUT")))
        .containsExactly(multiplexers, 1, 1 - multiplexers);
    assertThat(file("top.v").contains(".CLK_SEL_TYPE(\"" + mode + "\")"))
        .isEqualTo(multiplexers == 1);
  }

  @Test
  void proxiesStandForTheClocksBehindAMultiplexer() {
    synthesize(
        CLOCK_CHOICE,
        TWO_CLOCKS + "define_global_attribute syn_clock_gmux_proxy 1",
        "--family",
        "xc7");
    assertThat(file("top_sdc.sdc"))
        .containsPattern("create_generated_clock.*a_at_chosen_buffer")
        .containsPattern("create_generated_clock.*b_at_chosen_buffer.*-add")
        .containsPattern("set_clock_groups.*-asynchronous( -group .*[ab]_at_chosen_buffer.*){2}");
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "0, 1"})
  void aResetAboveTheFanoutGuideGetsABuffer(int wanted, int buffers) {
    synthesize(
        "module top (input clk, rst, input [39:0] d, output reg [39:0] q); always @(posedge clk) q <= rst ? 0 : d; endmodule",
        "define_global_attribute syn_auto_insert_bufg " + wanted,
        "--family",
        "xc7",
        "--set",
        "maxfan=32");
    assertThat(count("BUFG")).isEqualTo(buffers);
    assertThat(file("top.srr").contains("FX1035")).isEqualTo(wanted == 1);
  }
}
