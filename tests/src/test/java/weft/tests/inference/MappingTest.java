package weft.tests.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Everyday logic matches its source on iCE40, and costs what it should. */
class MappingTest {
  @TempDir Path folder;

  private Result mapped(String ports, String body) {
    return Result.verified(folder, "module top(" + ports + ");\n" + body + "\nendmodule\n");
  }

  @Test
  void aCounterIsOneLutForEachBit() {
    Result result =
        mapped(
            "input clk, input rst, input en, output reg [15:0] c = 0",
            "always @(posedge clk) if (rst) c <= 0; else if (en) c <= c + 1;");
    assertThat(result.count("SB_DFFESR")).isEqualTo(16);
    assertThat(result.count("SB_CARRY")).isEqualTo(14);
    assertThat(result.count("SB_LUT4")).isEqualTo(17);
  }

  @Test
  void aConditionalAddFitsInTheAdder() {
    Result result =
        mapped("input s, input [15:0] a, b, output [15:0] y", "assign y = s ? a + b : a;");
    assertThat(result.count("SB_LUT4")).isEqualTo(16);
  }

  @Test
  void addAndSubtractShareAChain() {
    Result result =
        mapped("input s, input [15:0] a, b, output [15:0] y", "assign y = s ? a - b : a + b;");
    assertThat(result.count("SB_CARRY")).isEqualTo(15);
    assertThat(result.count("SB_LUT4")).isLessThanOrEqualTo(33);
  }

  @Test
  void comparisonsOfEveryKindMatch() {
    Result result =
        mapped(
            "input [10:0] a, b, c, output [3:0] y",
            "assign y = {a < b, $signed(a) >= $signed(c), (a ^ c) > b, a <= 11'd700};");
    assertThat(result.count("SB_CARRY")).isPositive();
  }

  @Test
  void aMultiplierIsLittleMoreThanOneLutForEachPartialProduct() {
    Result result = mapped("input signed [11:0] a, b, output signed [23:0] y", "assign y = a * b;");
    assertThat(result.count("SB_LUT4")).isLessThan(12 * 12 * 3 / 2);
  }

  @Test
  void aQuotientAndRemainderShareTheirArray() {
    String ports = "input [7:0] a, b, output [7:0] q, r";
    int both = mapped(ports, "assign q = a / b, r = a % b;").luts();
    int remainder = mapped(ports, "assign q = 0, r = a % b;").luts();
    assertThat(both).isLessThan(remainder * 5 / 4);
  }

  @Test
  void aLoopThatCountsOnesBecomesFullAdders() {
    Result result =
        mapped(
            "input [31:0] a, output reg [5:0] n",
            "integer i; always @* begin n = 0; for (i = 0; i < 32; i = i + 1) if (a[i]) n = n + 1; end");
    assertThat(result.count("SB_LUT4")).isLessThan(75);
  }

  @Test
  void startValuesOfOneHoldFromPowerUp() {
    Result result =
        mapped(
            "input clk, input d, output reg [7:0] q = 8'hA5",
            "always @(posedge clk) q <= {q[6:0], q[7] ^ d};");
    assertThat(result.count("SB_DFF")).isEqualTo(8);
  }

  @Test
  void anOpenInputReadsAsZero() {
    String source =
        """
        module stage(input clk, rst, clear, input [3:0] d, output reg [3:0] q);
          wire undriven;
          always @(posedge clk) if (rst || clear || undriven) q <= 0; else q <= d;
        endmodule
        module top(input clk, input rst, input [3:0] d, output [3:0] q);
          stage only(.clk(clk), .rst(rst), .d(d), .q(q));
        endmodule
        """;
    assertThat(Result.verified(folder, source).count("SB_DFFSR")).isEqualTo(4);
  }

  @Test
  void anInternalTristateBusNeedsNoFurtherPad() {
    Result result =
        mapped(
            "input s, input a, input b, output y",
            "wire bus; assign bus = s ? a : 1'bz; assign bus = s ? 1'bz : b; assign y = ~bus;");
    assertThat(result.count("SB_LUT4")).isEqualTo(1);
    assertThat(result.count("SB_IO")).isEqualTo(4);
  }
}
