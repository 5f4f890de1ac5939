package weft.tests.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static weft.tests.timing.Designs.NESTED;
import static weft.tests.timing.Designs.PIPE_CLOCK;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weft.flow.options.Option;
import weft.tests.harness.Tools;
import weft.tests.timing.TimedRun.Setting;

/** Constraints follow their objects through synthesis and on to other tools. */
final class FollowingTest {
  private static final String TWINS =
      """
      module top(input clk, d, output reg x, y);
        reg one, two;
        always @(posedge clk) begin one <= d; two <= d; x <= ~one; y <= two; end
      endmodule
      """;

  private static final String RAM =
      """
      module top(input clk, we, input [7:0] address, input [31:0] d, output reg [31:0] q);
        reg [31:0] words [0:255];
        reg [31:0] held;
        always @(posedge clk) begin
          held <= d;
          if (we) words[address] <= held;
          else q <= words[address];
        end
      endmodule
      """;

  private final Path folder;

  FollowingTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @Test
  void aRegisterIsKeptApartFromItsTwinOnlyIfItIsConstrained() {
    assertThat(TimedRun.of(folder, TWINS, PIPE_CLOCK).cells("SB_DFF")).isEqualTo(3);
    TimedRun run =
        TimedRun.of(folder, TWINS, PIPE_CLOCK + "set_false_path -from one")
            .hasSlackJustUnder("sys", 100);
    assertThat(run.cells("SB_DFF")).isEqualTo(4);
    assertThat(run.file("top.json")).doesNotContain("constrained", "syn_preserve");
  }

  @Test
  void thePinOfAModuleCoversOnlyThePathsIntoThatInstance() {
    String constraints =
        PIPE_CLOCK + "set_max_delay 30 -from source\nset_false_path -through {g[0].u.in}\n";
    TimedRun run =
        TimedRun.of(folder, NESTED, constraints).hasNoWarnings().hasSlackJustUnder("sys", 30);
    assertThat(run.forwarded().getLast())
        .matches("set_false_path -through \\[get_pins \\{g_0\\.u\\S+/I\\d}]");
    TimedRun.of(folder, NESTED, constraints + "set_false_path -to {t:g[1].u.s.in}")
        .hasSlackJustUnder("sys", 100);
  }

  @Test
  void throughListsAreCrossedInOrder() {
    String constraints = PIPE_CLOCK + "set_max_delay 30 -through {%s} -through {%s}";
    TimedRun.of(folder, NESTED, constraints.formatted("n:source", "g[0].u.s.in"))
        .hasSlackJustUnder("sys", 30);
    TimedRun backward =
        TimedRun.of(folder, NESTED, constraints.formatted("g[0].u.s.in", "n:source"));
    backward.hasSlackJustUnder("sys", 100).message("TC109", 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"block_ram", "registers"})
  void aMemoryIsFollowedIntoWhatItBecomes(String style) {
    String constraints =
        "define_attribute {i:words[31:0]} syn_ramstyle %s\nset_max_delay 40 -from held -to words";
    TimedRun run =
        TimedRun.of(folder, RAM.replace("255", "3"), PIPE_CLOCK + constraints.formatted(style));
    run.hasNoWarnings().hasSlackJustUnder("sys", 40);
    assertThat(run.cells("SB_RAM40_4K")).isEqualTo(style.equals("registers") ? 0 : 2);
  }

  @Test
  void attributesReachModulesAndTheWholeDesign() {
    assertThat(
            TimedRun.of(
                    folder,
                    RAM.replace("255", "15"),
                    "define_global_attribute syn_ramstyle registers")
                .cells("SB_RAM40_4K"))
        .isZero();
    String wrapped =
        TWINS.replace("top", "twins")
            + "module top(input clk, d, output x, y); twins u(clk, d, x, y); endmodule";
    assertThat(
            TimedRun.of(folder, wrapped, "define_attribute {v:work.twins} syn_preserve {true}")
                .cells("SB_DFF"))
        .isEqualTo(4);
  }

  @Test
  void portsTakeAttributesAndStandards() {
    String constraints =
        """
        define_io_standard {p:x} syn_pad_type {LVCMOS_18}
        define_io_standard -default_output -delay_type output syn_pad_type {LVCMOS_33}
        define_io_standard -default_input
        define_attribute d syn_loc {"B5"}
        ldc_set_location -site {A1} [get_ports y]
        """;
    TimedRun run = TimedRun.of(folder, TWINS, PIPE_CLOCK + constraints);
    assertThat(run.file("top.v")).contains("\"LVCMOS18\"", "\"LVCMOS33\"", "LOC = \"B5\"");
    assertThat(run.forwarded()).contains("ldc_set_location -site A1 [get_ports y]");
  }

  @Test
  void aClockPinOfABlackBoxIsALoadOfItsClock() {
    String design =
        """
        module box(input ck /* synthesis syn_isclock = 1 */, output y) /* synthesis syn_black_box */;
        endmodule
        module top(input clk, output y); box u(clk, y); endmodule
        """;
    assertThat(TimedRun.of(folder, design, "").clock("clk").loads()).isEqualTo(1);
  }

  @Test
  void forwardingCanBeTurnedOff() {
    String constraints =
        PIPE_CLOCK
            + "set_input_delay 3 -clock sys d\ndefine_global_attribute syn_forward_io_constraints 0";
    TimedRun none =
        TimedRun.of(folder, TWINS, constraints, new Setting(Option.WRITE_APR_CONSTRAINT, "0"));
    assertThat(none.folder().resolve("top_sdc.sdc")).doesNotExist();
    assertThat(TimedRun.of(folder, TWINS, constraints).forwarded())
        .singleElement()
        .asString()
        .startsWith("create_clock");
  }

  @Test
  void whatSdcCannotSayIsRemarkedOn() {
    TimedRun run =
        TimedRun.of(folder, TWINS, PIPE_CLOCK + "set_false_path -from one\nreset_path -to x");
    assertThat(run.file("top_sdc.sdc"))
        .contains("# " + run.message("TC120", 3).text().replaceFirst(".*?, ", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--pre-pack top_clocks.py", "--pcf-allow-unconstrained --pcf top_clocks.pcf"})
  void nextpnrReadsTheClockGoals(String options) {
    String constraints =
        PIPE_CLOCK + "create_generated_clock -name slow -source clk -divide_by 2 n:slow";
    TimedRun run =
        TimedRun.of(
            folder,
            Designs.DIVIDED,
            constraints,
            new TimedRun.Setting(Option.FIX_GATED_AND_GENERATED_CLOCKS, "0"));
    String command = "nextpnr-ice40 --hx1k --package tq144 --json top.json --no-route " + options;
    assertThat(Tools.run(run.folder(), List.of(command.split(" ", -1))))
        .contains("(PASS at 10.00 MHz)", "(PASS at 5.00 MHz)");
  }
}
