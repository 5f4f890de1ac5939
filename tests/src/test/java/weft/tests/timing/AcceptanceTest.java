package weft.tests.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static weft.tests.timing.Designs.CROSSING;
import static weft.tests.timing.Designs.CROSSING_CLOCKS;
import static weft.tests.timing.Designs.PIPE;
import static weft.tests.timing.Designs.PIPE_CLOCK;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.flow.options.Option;
import weft.tests.timing.TimedRun.Setting;

/** What a user first expects of constraints, from the source to the reports. */
final class AcceptanceTest {
  private static final String LEGACY =
      """
      define_scope_collection sources {find -seq {a[*]}}
      define_clock {p:clk} -name {sys} -freq 10 -clockgroup main \\
          -route 0
      define_clock -virtual -name {board} -period 50 -clockgroup other
      define_input_delay -disable -default -improve 0.00 -route 0.00
      define_output_delay -disable {q}
      define_output_delay {q} 2.5 -ref {board:f}
      define_multicycle_path -from {$sources} -to {i:b} 2
      define_false_path -from {p:d[1:0]}
      define_path_delay -to {p:q} -max 500
      define_reg_input_delay {a[0]} -route 1
      """
          .replace("\n", "\r\n");

  private final Path folder;

  AcceptanceTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private TimedRun pipe(String constraints) {
    return TimedRun.of(folder, PIPE, PIPE_CLOCK + constraints);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          100 | list
          300 | set_multicycle_path 3 -from [get_cells a]
           70 | set_clock_uncertainty 30 [get_clocks sys]
          250 | set_max_delay 250 -to b; set_multicycle_path 2 -from a -to b
          300 | set_multicycle_path 3 -from a; set_multicycle_path 2 -to b
          400 | set_multicycle_path 4 -from i:a; set_multicycle_path 2 -from c:sys
          200 | set_multicycle_path 2 -from a; set_multicycle_path 3 -from a
          200 | set_multicycle_path 3 -from a; set_multicycle_path 2 -from a
          500 | set_multicycle_path 5 -from {a[0] a[1]}; set_multicycle_path 2 -from {a[*]}
          200 | set_multicycle_path -ignore_errors -setup_only 2 -from [ get_cells { a* } ]
          100 | set_multicycle_path 3 -from a[0]
          100 | set_multicycle_path 3 -hold -from a; set_min_delay 5 -from a
          100 | set_false_path -from a; reset_path -from a[1] -to b
           80 | set_clock_route_delay sys 15; define_reg_input_delay b -route 5
           45 | set_clock_uncertainty 30 sys; set_datapathonly_delay 45 -from a
           20 | define_clock_delay -rise sys -rise sys 20
          """)
  void constraintsDecideTheTimeAvailable(double available, String constraints) {
    pipe(constraints).hasSlackJustUnder("sys", available).hasNoWarnings();
  }

  @Test
  void aClockWhoseOnlyPathIsFalseHasNoSlack() {
    TimedRun run = pipe("set_max_delay 5 -from a -to b; set_false_path -from [get_clocks sys]");
    assertThat(run.slack("sys")).isNull();
    assertThat(run.clock("sys").fmaxMhz()).isNull();
  }

  @Test
  void throughAKeptNetInAGenerateBlock() {
    String design =
        """
        module cell_(input clk, input [1:0] d, output reg q);
          reg [1:0] a;
          wire mid /* synthesis syn_keep = 1 */;
          assign mid = a[0] & a[1];
          always @(posedge clk) begin a <= d; q <= ~mid; end
        endmodule
        module top(input clk, input [3:0] d, output [1:0] q);
          genvar i;
          for (i = 0; i < 2; i = i + 1) begin : g
            cell_ u(clk, d[2 * i +: 2], q[i]);
          end
        endmodule
        """;
    String constraints =
        """
        set_multicycle_path 3 -through {n:g\\[0\\]\\.u.mid}
        set_multicycle_path 2 -through [get_nets {g[1].u/mid}]
        """;
    TimedRun.of(folder, design, PIPE_CLOCK + constraints)
        .hasSlackJustUnder("sys", 200)
        .hasNoWarnings();
  }

  @Test
  void aDisabledCommandHasNoEffectAndNoMessage() {
    TimedRun run =
        pipe(
            "set_false_path -disable -from [get_cells missing]\nset_false_path -from a -disable -comment {old}");
    run.hasSlackJustUnder("sys", 100);
    assertThat(run.result().messages()).isEmpty();
  }

  @Test
  void generatedAndVirtualClocksAreListed() {
    String constraints =
        """
        create_generated_clock -name quarter -source clk -divide_by 4 {t:u_div.half.Q[0]}
        create_clock -name board -period 12.5
        """;
    TimedRun run = TimedRun.of(folder, Designs.DIVIDED, PIPE_CLOCK + constraints).hasNoWarnings();
    assertThat(run.clockNames()).containsExactlyInAnyOrder("sys", "quarter", "board");
    assertThat(run.clock("quarter").periodNs()).isEqualTo(400);
    assertThat(run.clock("board").periodNs()).isEqualTo(12.5);
    run.hasSlackJustUnder("quarter", 400);
  }

  @Test
  void clocksAreRelatedUntilTheyAreGrouped() {
    TimedRun related = TimedRun.of(folder, CROSSING, CROSSING_CLOCKS).hasSlackJustUnder("slow", 20);
    assertThat(related.file("top.srr"))
        .containsPattern("\nslow +fast +\\| +20\\.000 1\\d\\.\\d{3} +\\| +No paths -");
    TimedRun apart =
        TimedRun.of(
            folder,
            CROSSING,
            CROSSING_CLOCKS + "set_clock_groups -asynchronous -group slow -group fast");
    assertThat(apart.file("top.srr")).containsPattern("\nslow +fast +\\| +Diff grp -");
    assertThat(apart.slack("slow")).isNull();
  }

  @Test
  void anUnconstrainedClockGetsTheGlobalFrequency() {
    TimedRun run = TimedRun.of(folder, PIPE, "", new Setting(Option.FREQUENCY, "25"));
    assertThat(run.clock("clk").periodNs()).isEqualTo(40);
    assertThat(run.messages("MT420")).singleElement().asString().contains("top|clk");
    assertThat(run.forwarded())
        .containsExactly(
            "create_clock -name top|clk -period 40.000 -waveform {0.000 20.000} [get_ports {clk}]");
  }

  @Test
  void aLegacyFileApplies() {
    TimedRun run = TimedRun.of(folder, PIPE, LEGACY).hasSlackJustUnder("sys", 200).hasNoWarnings();
    assertThat(run.file("top.srr")).containsPattern("\nsys +10\\.0 MHz .* declared +main\n");
  }

  @Test
  void aLegacyFileIsForwardedAsStandardCommands() {
    assertThat(TimedRun.of(folder, PIPE, LEGACY).forwarded())
        .containsExactly(
            "create_clock -name sys -period 100.000 -waveform {0.000 50.000} [get_ports {clk}]",
            "create_clock -name board -period 50.000 -waveform {0.000 25.000}",
            "set_clock_groups -asynchronous -group [get_clocks {sys}] -group [get_clocks {board}]",
            "set_output_delay 2.500 -clock [get_clocks {board}] -clock_fall [get_ports {q}]",
            "set_multicycle_path 2 -setup -start -from [get_cells {a_reg[0] a_reg[1]}] -to [get_cells {b_reg}]",
            "set_max_delay 500.000 -to [get_ports {q}]",
            "set_false_path -from [get_ports {d[0] d[1]}]");
  }

  @Test
  void theDelayOfABitHidesThatOfItsBus() {
    String constraints =
        """
        set_input_delay -clock sys 10 [get_ports {d[0]}]
        set_input_delay -clock sys 60 [get_ports d]
        set_input_delay -clock sys 20 {b:d[1]}
        """;
    pipe(constraints).hasSlackJustUnder("sys", 80);
  }

  @Test
  void aRouteDelayLowersSlackAndIsNotForwarded() {
    TimedRun run =
        pipe("define_input_delay {d} 20 -route 33 -ref sys:r").hasSlackJustUnder("sys", 47);
    assertThat(run.forwarded())
        .contains("set_input_delay 20.000 -clock [get_clocks {sys}] [get_ports {d[0]}]");
    assertThat(run.file("top_sdc.sdc")).doesNotContain("route", "33", "53");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -30 | syn_tpd1 = "a[1:0] -> y = 130"
           60 | syn_tco1 = "ck->y=40"
           10 | syn_tco7 = "!ck->y=40"
           75 | syn_tsu1 = "a->ck=25" syn_tco1 = "ck->y=2"
          """)
  void theArcsOfABlackBoxCount(double available, String arcs) {
    String design =
        """
        module box(input ck, input [1:0] a, output y) /* synthesis syn_black_box %s */;
        endmodule
        module top(input clk, input [1:0] d, output reg q);
          reg [1:0] a;
          wire y;
          box u(clk, a, y);
          always @(posedge clk) begin a <= d; q <= y; end
        endmodule
        """;
    TimedRun run =
        TimedRun.of(folder, design.formatted(arcs), PIPE_CLOCK).hasSlackJustUnder("sys", available);
    assertThat(run.messages("TM101")).hasSize(available < 0 ? 1 : 0);
    assertThat(run.messages("TM103")).hasSize(arcs.contains("tsu") ? 0 : 1);
  }

  @Test
  void anExceptionOnAMissingRegisterIsDroppedAndReported() {
    TimedRun run = pipe("\nset_false_path -from [get_cells bb] -to b");
    assertThat(run.message("TC101", 3).help()).isEqualTo("did you mean 'b'?");
    assertThat(run.message("MT305", 3).text()).contains("-from");
    assertThat(run.file("top_cck.rpt"))
        .contains("Found 2 issues in 1 out of 2 constraints")
        .containsSubsequence(
            "Clock Relationships",
            "Unconstrained Start/End Points",
            "p:d[0]",
            "p:q",
            "Inapplicable constraints",
            "design.sdc:3: set_false_path -from [get_cells bb] -to b",
            "'bb' matches no instance",
            "Applicable constraints with issues",
            "Constraints with matching wildcard expressions");
    assertThat(run.slack("sys")).isEqualTo(pipe("").slack("sys"));
  }

  @Test
  void theReportHasItsHeadingsAndTheSlacksOfTheJson() {
    TimedRun run = pipe("set_input_delay 30 -clock sys d; set_output_delay 10 -clock sys q");
    Matcher json = Pattern.compile("\"slack_ns\" ?: ?([\\d.]+)").matcher(run.file("report.json"));
    assertThat(json.find()).isTrue();
    String slack = String.format(Locale.ROOT, "%.3f", Double.parseDouble(json.group(1)));
    assertThat(run.file("top.srr"))
        .containsPattern(
            "\nsys +10\\.0 MHz +\\S+ MHz +100\\.000 +\\S+ +"
                + slack
                + " +declared +default_clkgroup\n")
        .containsSubsequence(
            "##### START OF TIMING REPORT #####[",
            "Top view:",
            "Requested Frequency:",
            "Paths requested:",
            "Constraint File(s):",
            "Performance Summary",
            "Worst slack in design: " + slack,
            "Clock Relationships",
            "Interface Information",
            "Input Ports:",
            "d[0]",
            "Output Ports:",
            "Detailed Report for Clock: sys",
            "Starting Points with Worst Slack",
            "Ending Points with Worst Slack",
            "Worst Path Information",
            "Path information for path number 1:",
            "Requested Period:",
            "- Setup time:",
            "= Required time:",
            "- Propagation time:",
            "= Slack",
            slack,
            "Number of logic level(s):",
            "Starting point:",
            "Ending point:",
            "##### END OF TIMING REPORT #####]");
  }
}
