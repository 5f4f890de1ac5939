package weft.tests.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static weft.tests.timing.Designs.CROSSING;
import static weft.tests.timing.Designs.CROSSING_CLOCKS;
import static weft.tests.timing.Designs.DIVIDED;
import static weft.tests.timing.Designs.PIPE;
import static weft.tests.timing.Designs.PIPE_CLOCK;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weft.flow.options.Option;
import weft.tests.timing.TimedRun.Setting;

/** Where clocks come from, where they go, and how they relate. */
final class ClocksTest {
  private static final String WITH_PLL =
      """
      module top(input clk, output reg q);
        wire fast;
        SB_PLL40_CORE #(.DIVR(0), .DIVF(63), .DIVQ(4), .FILTER_RANGE(1))
            pll(.REFERENCECLK(clk), .PLLOUTCORE(fast), .RESETB(1'b1), .BYPASS(1'b0));
        always @(posedge fast) q <= ~q;
      endmodule
      """;

  private final Path folder;

  ClocksTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          120 | set_multicycle_path 2 -start -from slow -to fast
           60 | set_multicycle_path 2 -from slow -to fast
          120 | define_multicycle_path 2 -from c:slow:r
           20 | set_multicycle_path 2 -fall_from slow
           27 | set_clock_latency -source 10 fast; set_clock_latency 3 [get_ports clk_a]
           12 | set_clock_uncertainty 1 fast; set_clock_uncertainty 8 -from slow -to fast
           33 | set_clock_groups -group slow; set_max_delay 33 -to q
           50 | set_clock_groups -group {[get_clocks fast]}; define_clock_delay -rise slow -rise fast 50
          """)
  void rulesChangeTheTimeBetweenTwoClocks(double available, String constraints) {
    TimedRun.of(folder, CROSSING, CROSSING_CLOCKS + constraints)
        .hasSlackJustUnder("slow", available);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "set_clock_groups -group slow; set_multicycle_path 2 -from a; reset_path -to q",
        "define_clock_delay -rise slow -rise fast false",
        "define_clock -name clk_b -period 40 -clockgroup other"
      })
  void pathsBetweenUnrelatedClocksStayUntimed(String constraints) {
    assertThat(TimedRun.of(folder, CROSSING, CROSSING_CLOCKS + constraints).slack("slow")).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"n:slow", "u_div/out", "[get_registers halver|half]", "[get_nets u_div.half]"})
  void aGeneratedClockMayBeOnAnyNameOfItsNetAndPrecedeItsMaster(String object) {
    String generated =
        "create_generated_clock -name half -source [get_pins u_div.half.C] -divide_by 2 "
            + object
            + "\n";
    TimedRun run =
        TimedRun.of(folder, DIVIDED, generated + PIPE_CLOCK)
            .hasNoWarnings()
            .hasSlackJustUnder("half", 200);
    assertThat(run.forwarded())
        .contains(
            "create_generated_clock -name half -source [get_ports {clk}] -master_clock [get_clocks {sys}]"
                + " -add -divide_by 2 [get_pins {u_div.half_reg/Q}]");
  }

  @Test
  void aRegisterThatClocksOthersIsAnInferredClockWhichCanBeDeclaredByThatName() {
    String name = "halver|half_inferred_clock";
    Setting unconverted = new Setting(Option.FIX_GATED_AND_GENERATED_CLOCKS, "0");
    assertThat(TimedRun.of(folder, DIVIDED, PIPE_CLOCK, unconverted).clockNames())
        .containsExactly("sys", name);
    TimedRun.of(folder, DIVIDED, PIPE_CLOCK + "define_clock -name " + name + " -period 70")
        .hasNoWarnings()
        .hasSlackJustUnder(name, 70);
  }

  @Test
  void aGeneratedClockMayFollowAnInferredOne() {
    String generated = "create_generated_clock -name third -source clk -divide_by 3 n:slow";
    TimedRun.of(folder, DIVIDED, generated, new Setting(Option.FREQUENCY, "50"))
        .hasSlackJustUnder("third", 60);
    TimedRun free = TimedRun.of(folder, DIVIDED, generated);
    assertThat(free.clock("third").periodNs())
        .isCloseTo(3 * free.clock("clk").periodNs(), within(0.003));
  }

  @Test
  void aClockWithNoGoalReportsWhatItReachesAndIsNotForwarded() {
    TimedRun run = TimedRun.of(folder, PIPE, "");
    assertThat(run.slack("clk")).isZero();
    assertThat(run.clock("clk").periodNs()).isBetween(1.0, 3.0);
    assertThat(run.forwarded()).isEmpty();
  }

  @Test
  void aLegacyClockWithNoPeriodTakesTheGlobalOne() {
    TimedRun run =
        TimedRun.of(
            folder,
            PIPE,
            "define_clock {n:clk} -name {top|sys} -clockgroup main",
            new Setting(Option.FREQUENCY, "20"));
    run.hasNoWarnings().hasSlackJustUnder("top|sys", 50);
  }

  @Test
  void aPllDerivesItsClock() {
    TimedRun run = TimedRun.of(folder, WITH_PLL, PIPE_CLOCK).hasNoWarnings();
    assertThat(run.clock("top|fast_derived_clock").periodNs()).isEqualTo(25);
    TimedRun renamed =
        TimedRun.of(
            folder, WITH_PLL, PIPE_CLOCK + "create_generated_clock -name core t:pll.PLLOUTCORE");
    assertThat(renamed.clockNames()).containsExactly("sys", "core");
    renamed.hasSlackJustUnder("core", 25);
  }

  @Test
  void hardBlocksMakeAndPassClocks() {
    String design =
        """
        module top(input clk, clk_io, d, output reg p, q, r);
          wire fast, inner, global, sampled;
          SB_PLL40_PAD #(.DIVR(1), .DIVF(4), .DIVQ(3), .FEEDBACK_PATH("DELAY"))
              pll(.PACKAGEPIN(clk), .PLLOUTGLOBAL(fast), .RESETB(1'b1), .BYPASS(1'b0));
          SB_HFOSC #(.CLKHF_DIV("0b10")) osc(.CLKHFPU(1'b1), .CLKHFEN(1'b1), .CLKHF(inner));
          SB_GB_IO #(.PIN_TYPE(1)) pad(.PACKAGE_PIN(clk_io), .GLOBAL_BUFFER_OUTPUT(global));
          SB_IO #(.PIN_TYPE(0)) sampler(.PACKAGE_PIN(d), .INPUT_CLK(global), .D_IN_1(sampled));
          always @(posedge fast) p <= ~p;
          always @(posedge inner) q <= ~q;
          always @(posedge global) r <= sampled;
        endmodule
        """;
    String constraints = PIPE_CLOCK + "create_clock -name io -period 60 clk_io";
    TimedRun run = TimedRun.of(folder, design, constraints, new Setting(Option.PART, "iCE40UP5K"));
    run.hasNoWarnings().hasSlackJustUnder("top|fast_derived_clock", 40).hasSlackJustUnder("io", 30);
    assertThat(run.clock("top|inner_derived_clock").periodNs()).isEqualTo(83.333);
  }

  @Test
  void clocksPassGatesAndMultiplexers() {
    String design =
        """
        module top(input clk_a, clk_b, choice, enable, output reg q);
          reg on;
          always @(posedge clk_a) on <= enable;
          wire chosen = (choice ? clk_a : clk_b) & on;
          always @(posedge chosen) q <= ~q;
        endmodule
        """;
    String exclusive = "set_clock_groups -logically_exclusive -group slow -group fast\n";
    TimedRun run = TimedRun.of(folder, design, CROSSING_CLOCKS + exclusive).hasNoWarnings();
    run.hasSlackJustUnder("slow", 100).hasSlackJustUnder("fast", 40);
    TimedRun replaced =
        TimedRun.of(folder, design, CROSSING_CLOCKS + "create_clock -name both -period 7 n:chosen");
    replaced.hasNoWarnings().hasSlackJustUnder("both", 7);
    assertThat(replaced.slack("fast")).isNull();
  }

  @Test
  void aClockOnThePinOfAModuleReachesOnlyThatInstance() {
    TimedRun run =
        TimedRun.of(
            folder,
            Designs.NESTED,
            PIPE_CLOCK + "create_clock -name own -period 50 {t:g[1].u.clk}");
    assertThat(run.clock("own").loads()).isEqualTo(4);
    assertThat(run.clock("sys").loads()).isEqualTo(5);
  }

  @Test
  void aRegisterMayBeTimedAgainstAnotherClock() {
    String constraints =
        "create_clock -name third -period 300\ndefine_attribute i:q syn_reference_clock third";
    TimedRun.of(folder, CROSSING, CROSSING_CLOCKS + constraints).hasSlackJustUnder("slow", 100);
  }

  @Test
  void clocksThatDriftAreWarnedOf() {
    TimedRun run =
        TimedRun.of(
            folder,
            CROSSING,
            CROSSING_CLOCKS + "create_clock -name fast -period {33.337 ns} clk_b");
    assertThat(run.messages("TM102")).hasSize(1);
  }

  @Test
  void portsAreTimedOnlyWhenAskedTo() {
    assertThat(TimedRun.of(folder, PIPE, PIPE_CLOCK).file("top.srr"))
        .contains("No IO constraint found");
    assertThat(
            TimedRun.of(folder, PIPE, PIPE_CLOCK, new Setting(Option.AUTO_CONSTRAIN_IO, "1"))
                .file("top.srr"))
        .containsPattern("\nq +NA +NA +5\\.\\d{3} +100\\.000 ");
    TimedRun.of(folder, PIPE, PIPE_CLOCK + "define_input_delay -default 30")
        .hasSlackJustUnder("System", 70);
    TimedRun.of(folder, PIPE, PIPE_CLOCK + "set_max_delay 12 -from d")
        .hasSlackJustUnder("System", 12);
  }
}
