package weft.lint.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.lint.Runs;
import weft.lint.report.Finding;

/** The borders of the rules about the netlist, beyond their examples. */
final class NetlistRulesTest {
  @TempDir Path folder;

  /** The findings of some rules in a module whose body starts on line 2. */
  private List<String> lines(String rules, String body) {
    String head =
        "module top(input clk, rst, a, b, input [3:0] d, output logic q, output logic [3:0] v);\n";
    return new Runs(folder)
        .source("top.sv", head + body + "\nendmodule\n")
        .only(rules.split(" ", -1))
        .lines();
  }

  private List<String> vhdlLines(String rules, String body) {
    String head =
        "library ieee; use ieee.std_logic_1164.all; entity top is port (clk, rst, a, b : in std_logic;"
            + " q, r : out std_logic); end; architecture rtl of top is begin\n";
    return new Runs(folder)
        .source("top.vhd", head + body + "\nend;\n")
        .only(rules.split(" ", -1))
        .lines();
  }

  @Test
  void aLoopBetweenWordsIsNoLoopBetweenBits() {
    assertThat(lines("comb-loop", "assign v = {v[2:0], a} & d;")).isEmpty();
    assertThat(lines("comb-loop", "assign v = {v[2:0], a} + d;")).isEmpty();
    assertThat(lines("comb-loop", "assign v = {v[2:0], v[3]} & d;")).containsExactly("2 comb-loop");
    assertThat(lines("comb-loop", "assign v = v + d;")).containsExactly("2 comb-loop");
  }

  @Test
  void aLoopOfInvertersAloneIsFound() {
    assertThat(lines("comb-loop", "wire w = ~q;\nassign q = ~w;")).hasSize(1);
    assertThat(lines("comb-loop", "wire w = ~a;\nassign q = ~w;")).isEmpty();
  }

  @Test
  void aLoopOfWiresAloneIsFound() {
    assertThat(lines("comb-loop", "wire w, x;\nassign w = x;\nassign x = w;\nassign q = w & a;"))
        .containsExactly("2 comb-loop");
  }

  @Test
  void whatNothingReadsIsCheckedAllTheSame() {
    assertThat(lines("latch", "logic w;\nalways @* if (a) w = b;")).containsExactly("3 latch");
    assertThat(
            lines("latch", "logic t;\nalways @* begin q = 0; if (a) begin t = b; q = t; end end"))
        .isEmpty();
    assertThat(
            lines(
                "multi-driven",
                "logic w;\nalways @(posedge clk) w <= a;\nalways @(posedge clk) w <= b;"))
        .containsExactly("4 multi-driven");
  }

  @Test
  void aStateThatDoesWhatTheDefaultDoesIsStillAState() {
    String machine =
        """
     logic [1:0] s;
     always @(posedge clk) if (rst) s <= 0; else case (s) 0: if (a) s <= 1; 1, 2: s <= 0; default: s <= 0; endcase
     assign q = s == 1;
     """;
    assertThat(lines("fsm-unreachable", machine)).containsExactly("3 fsm-unreachable");
  }

  @Test
  void aGateThatLetsGoIsATristateDriver() {
    assertThat(lines("internal-tristate", "wire w;\nbufif1 g(w, a, b);\nassign q = ~w;"))
        .containsExactly("3 internal-tristate");
  }

  @Test
  void twoProcessesConflictOnlyOnTheSameBit() {
    assertThat(
            lines(
                "multi-driven",
                "always @(posedge clk) v[0] <= a;\nalways @(posedge clk) v[1] <= b;"))
        .isEmpty();
    assertThat(
            lines("multi-driven", "always @(posedge clk) q <= a;\nalways @(posedge clk)\nq <= b;"))
        .containsExactly("4 multi-driven");
    assertThat(
            vhdlLines(
                "multi-driven", "q <= a when rising_edge(clk);\nq <= b when rising_edge(clk);"))
        .containsExactly("3 multi-driven");
  }

  @Test
  void aSharedLoopCounterIsNeitherAConflictNorARegister() {
    String body =
        """
        integer i;
        always @(posedge clk) if (rst) v[1:0] <= 0; else for (i = 0; i < 2; i = i + 1) v[i] <= d[i];
        always @(posedge clk) if (rst) v[3:2] <= 0; else for (i = 2; i < 4; i = i + 1) v[i] <= d[i];
        """;
    assertThat(lines("multi-driven reset-missing", body)).isEmpty();
  }

  @Test
  void aTemporaryIsNotLeftOutOfAReset() {
    String body =
        "logic t;\nalways @(posedge clk or posedge rst) if (rst) q <= 0; else begin t = a ^ b; q <= t; end";
    assertThat(lines("reset", body)).containsExactly("3 reset-release");
  }

  @Test
  void aResetAfterTheEdgeMayLeaveRegistersOut() {
    String process =
        "process (clk, rst) begin if rising_edge(clk) then q <= a; r <= b; end if; if rst = '1' then q <= '0'; end if; end process;";
    assertThat(vhdlLines("reset-partial", process)).isEmpty();
  }

  @Test
  void aResetMayStandInTheElseBranch() {
    assertThat(
            lines(
                "reset-polarity reset-nonconst",
                "always @(posedge clk or negedge rst) if (rst) q <= a; else q <= 0;"))
        .isEmpty();
    assertThat(
            lines(
                "reset-polarity reset-nonconst",
                "always @(posedge clk or posedge rst) if (!rst) q <= 0; else q <= a;"))
        .containsExactly("2 reset-polarity");
  }

  @Test
  void anInvertedResetAtTheOtherLevelIsTheSameReset() {
    String body =
        """
        wire rst_n = !rst;
        always @(posedge clk or posedge rst) if (rst) q <= 0; else q <= a;
        always @(posedge clk or negedge rst_n) if (!rst_n) v <= 0; else v <= d;
        """;
    assertThat(lines("reset-both-levels reset-logic", body)).isEmpty();
  }

  @Test
  void aConditionThatLoadsConstantsAtBothLevelsIsNoReset() {
    String body =
        """
        logic busy;
        always @(posedge clk) busy <= a;
        always @(posedge clk) if (busy) q <= 0; else q <= b;
        always @(posedge clk) if (!busy) v <= 0; else v <= d;
        """;
    assertThat(lines("reset-both-levels", body)).isEmpty();
  }

  @Test
  void aResetThatIsListedButNeverTestedIsASecondClock() {
    assertThat(lines("clock", "always @(posedge clk or posedge rst) q <= a;"))
        .containsExactly("2 clock-multiple");
    assertThat(lines("clock-multiple", "always @(posedge clk or negedge clk) q <= a;"))
        .containsExactly("2 clock-multiple");
    assertThat(
            vhdlLines(
                "clock-multiple",
                "process (clk, rst) begin if rising_edge(clk) then\nif rising_edge(rst) then q <= a; end if; end if; end process;"))
        .containsExactly("3 clock-multiple");
  }

  @Test
  void everyWayToWriteAVhdlEdgeIsAClock() {
    String body =
        """
        process (a) begin if a'event and a = '0' then q <= b; end if; end process;
        process begin wait until a = '0'; r <= b; end process;
        """;
    assertThat(vhdlLines("clock-falling name-clock", body))
        .containsExactly("2 clock-falling", "2 name-clock", "3 clock-falling", "3 name-clock");
  }

  @Test
  void aTristateAtAPortAndAnUndrivenNetAreNoInternalTristates() {
    assertThat(lines("internal-tristate", "assign q = a ? b : 1'bz;")).isEmpty();
    assertThat(lines("internal-tristate", "wire open;\nassign q = (a ? b : open) & rst;"))
        .isEmpty();
  }

  @Test
  void aStateThatAParameterSwitchesOffIsNoDefect() {
    String machine =
        """
        localparam IDLE = 0, RUN = 1, EXTRA = 2, FEATURE = 0;
        logic [1:0] state;
        always @(posedge clk)
          if (rst) state <= IDLE;
          else case (state)
            IDLE: if (a) state <= RUN; %s
            RUN: if (b) state <= IDLE;
            EXTRA: if (b) state <= IDLE; else state <= EXTRA;
          endcase
        assign q = state == RUN;
        """;
    assertThat(lines("fsm-unreachable", machine.formatted("else if (FEATURE) state <= EXTRA;")))
        .isEmpty();
    assertThat(lines("fsm-unreachable", machine.formatted("// else state <= EXTRA;")))
        .containsExactly("5 fsm-unreachable");
  }

  @Test
  void anArrayThatLogicReadsDirectlyIsNoRam() {
    String array =
        "logic [3:0] words [8];\nalways @(posedge clk) if (rst) words <= '{default: 0}; else words[d[2:0]] <= d;\nassign v = words[d[3:1]];\n";
    assertThat(lines("ram-reset", array)).containsExactly("3 ram-reset");
    assertThat(lines("ram-reset", array + "assign q = words[0] == words[1];")).isEmpty();
  }

  @Test
  void aSettingIsNoStateMachine() {
    String setting =
        "logic [1:0] mode;\nalways @(posedge clk) if (rst) mode <= 0; else if (a) mode <= 1;\nassign q = mode == 2;";
    assertThat(lines("fsm-*", setting)).isEmpty();
  }

  @Test
  void aMachineThatNeverStartsNamesItsStates() {
    String source =
        """
        module top(input clk, rst, output q);
          enum logic [1:0] {IDLE, RUN} state, next;
          always_ff @(posedge clk or posedge rst) if (rst) state <= IDLE; else state <= next;
          always_comb case (state) IDLE: next = IDLE; RUN: next = IDLE; default: next = RUN; endcase
          assign q = state == RUN;
        endmodule
        """;
    assertThat(new Runs(folder).source("top.sv", source).only("fsm-deadend").findings())
        .map(Finding::message)
        .containsExactly("'state' never leaves the state IDLE");
  }

  @Test
  void testModeOpensAClockGateThroughItsLatch() {
    String body =
        "logic open;\nalways_latch if (!clk) open = a | b;\nwire gated = clk & open;\nalways @(posedge gated) q <= d[0];";
    assertThat(lines("dft-clock", body)).containsExactly("5 dft-clock");
    new Runs(folder).file("weft-lint.tcl", "lint_test_mode b 1");
    assertThat(lines("dft-clock", body)).isEmpty();
  }
}
