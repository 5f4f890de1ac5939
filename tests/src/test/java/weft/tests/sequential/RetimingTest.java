package weft.tests.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RetimingTest {
  private static final String CONE =
      """
      module top(input clk, rst, en, input [15:0] d, output reg [15:0] q = 0);
        %s reg [15:0] a = 16'h1234, b = 16'h00ff, c = 16'h8001;
        reg [15:0] first = 0, x;
        integer i;
        always @* begin
          x = b;
          for (i = 1; i < 10; i = i + 1) x = x ^ (((x << i) | (x >> (16 - i))) & ~{x[0], x[15:1]});
        end
        always @(posedge clk %s) begin
          if (%s) {first, a, b, c, q} <= {16'h0, 16'h4321, 16'h0f00, 16'h0180, 16'h0};
          else if (%s) {first, a, b, c, q} <= {d, first, a, x, c};
        end
      endmodule
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"x, retiming", "a[7:0] * a[15:8], pipe"})
  void spareRanksMoveBeforeTheyBecomeShiftRegisters(String slow, String option) {
    String source =
        """
        module top(input clk, input [15:0] d, output [15:0] q, output late) /* synthesis syn_dspstyle="logic" */;
          reg [15:0] a = 0, x;
          reg [63:0] ranks = 64'h0123456789abcdef;
          reg [9:0] delay = 0;
          integer i;
          always @* begin
            x = a;
            for (i = 1; i < 8; i = i + 1) x = x ^ (((x << i) | (x >> (16 - i))) & ~{x[0], x[15:1]});
          end
          wire [15:0] slow = %s;
          always @(posedge clk) {a, ranks, delay} <= {d, ranks[47:0], slow, delay[8:0], ^d};
          assign {q, late} = {ranks[63:48], delay[9]};
        endmodule
        """
            .formatted(slow);
    double before =
        Built.unchecked(folder, source, "--family", "xc7", "--freq", "900", "--set", option + "=0")
            .fmax();
    Built moved =
        Built.verified(folder, source, "--family", "xc7", "--freq", "900", "--set", option + "=1");
    assertThat(moved.fmax()).isGreaterThan(1.4 * before);
    assertThat(moved.cells("SRL16E")).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"'', 0, 1", "'', rst, en", "or posedge rst, rst, 1"})
  void spareRanksCutADeepCone(String event, String reset, String enable) {
    String source = CONE.formatted("", event, reset, enable);
    double before = Built.unchecked(folder, source, "--freq", "300").fmax();
    Built retimed = Built.verified(folder, source, "--freq", "300", "--retiming");
    assertThat(retimed.fmax()).isGreaterThan(1.5 * before);
    assertThat(retimed.flipFlopNames()).anyMatch(name -> name.contains("_ret"));
    assertThat(retimed.log()).contains("Retiming added", "removed ");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 5, 1, false",
    "(* syn_preserve *), 300, 1, false",
    "(* syn_allow_retiming = 0 *), 300, 1, false",
    "(* syn_allow_retiming *), 300, 0, true"
  })
  void registersMoveOnlyIfTheyMayAndMust(
      String attribute, String megahertz, String option, boolean moves) {
    Built built =
        Built.unchecked(
            folder,
            CONE.formatted(attribute, "", "0", "1"),
            "--freq",
            megahertz,
            "--set",
            "retiming=" + option);
    assertThat(built.flipFlopNames().stream().anyMatch(name -> name.contains("_ret")))
        .isEqualTo(moves);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "signed"})
  void ranksMoveIntoAMultiplier(String sign) {
    String source =
        """
        module top(input clk, rst, en, input %1$s [9:0] a, b, output reg [19:0] q = 0);
          reg %1$s [9:0] a1 = 3, b1 = 5, a2 = -7, b2 = 9;
          reg [19:0] p = 11;
          always @(posedge clk) begin
            {a1, b1, a2, b2} <= {a, b, a1, b1};
            if (rst) p <= 77; else if (en) p <= a2 * b2;
            q <= p;
          end
        endmodule
        """
            .formatted(sign);
    double before = Built.unchecked(folder, source, "--freq", "200", "--set", "pipe=0").fmax();
    Built built = Built.verified(folder, source, "--freq", "200");
    assertThat(built.fmax()).isGreaterThan(1.3 * before);
    assertThat(built.log()).contains("Pipelining added");
  }

  @Test
  void ranksMoveIntoALargeRom() {
    String source =
        """
        module top(input clk, input [8:0] a, output reg [1:0] q = 0);
          (* syn_romstyle = "logic" *) reg [1:0] table_ [0:511];
          reg [8:0] a1 = 0;
          reg [1:0] p = 2;
          integer i;
          initial for (i = 0; i < 512; i = i + 1) table_[i] = (i * i * 37 + i) >> 5;
          always @(posedge clk) {a1, p, q} <= {a, table_[a1], p};
        endmodule
        """;
    assertThat(Built.verified(folder, source, "--freq", "250").log()).contains("Pipelining added");
  }

  @ParameterizedTest
  @CsvSource({"ice40, '', 0", "ecp5, '', rst", "xc7, or posedge rst, rst"})
  void spareRanksCrossAddersAndComparators(String family, String event, String reset) {
    String source =
        """
        module top(input clk, rst, input [11:0] d, output reg [12:0] q = 0);
          reg [11:0] first = 1, a = 2, b = 3, c = 4;
          reg [12:0] second = 13'h0a5, third = 13'h1ff;
          wire [11:0] sum = ((a + b ^ c) - a ^ b) + c;
          always @(posedge clk %s)
            if (%s) {first, a, b, c, second, third, q} <= {48'h123456789abc, 13'h1001, 26'h7};
            else {first, a, b, c, second, third, q} <= {d, first, a, b, sum < a, sum, second, third};
        endmodule
        """
            .formatted(event, reset);
    double before = Built.unchecked(folder, source, "--family", family, "--freq", "900").fmax();
    Built retimed =
        Built.verified(folder, source, "--family", family, "--freq", "900", "--retiming");
    assertThat(retimed.fmax()).isGreaterThan(1.3 * before);
  }
}
