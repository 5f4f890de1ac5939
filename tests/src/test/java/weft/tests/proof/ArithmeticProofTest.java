package weft.tests.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.tests.harness.Tools;

/** Designs that SAT alone cannot prove. */
class ArithmeticProofTest {
  private static final String BARE =
      "module top(input signed [23:0] a, b, output [47:0] y); assign y = a * b; endmodule";

  private static final String WIDE =
      "module top(input [47:0] a, input [31:0] b, output [79:0] y); assign y = a * b; endmodule";
  private static final String TILED =
      """
      module top(input clk, en, input signed [23:0] a, b, output reg [47:0] y);
        reg signed [23:0] left, right;
        reg [47:0] product;
        always @(posedge clk) if (en) begin
          left <= a; right <= b; product <= left * right; y <= product;
        end
      endmodule
      """;

  private static final String ACCUMULATOR =
      """
      module top(input clk, rst, input signed [13:0] a, b, d, output reg signed [39:0] y = 0);
        reg signed [14:0] sum = 0;
        reg signed [29:0] product = 0;
        always @(posedge clk) begin
          sum <= a + d; product <= sum * b; y <= rst ? 40'sd0 : y + product;
        end
      endmodule
      """;

  private static final String IN_LOGIC =
      """
      module top(input s, input signed [9:0] a, b, c, d, output [19:0] y, k, output [9:0] q, r,
                 output reg [5:0] ones);
        assign y = s ? a * b : c * d;
        assign k = a * 20'sd731 + b * -20'sd93 + c + d;
        assign q = a / b, r = $unsigned(c) % $unsigned(d);
        wire [39:0] all = {a, b, c, d};
        integer i;
        always @* begin ones = 0; for (i = 0; i < 40; i = i + 1) ones = ones + all[i]; end
      endmodule
      """;

  private final Workbench bench;

  ArithmeticProofTest(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private static String design(String name) {
    return switch (name) {
      case "tiled" -> TILED;
      case "bare" -> BARE;
      case "wide" -> WIDE;
      case "accumulator" -> ACCUMULATOR;
      default -> IN_LOGIC;
    };
  }

  @ParameterizedTest
  @CsvSource({
    "tiled, --family, xcu",
    "tiled, --family, nexus",
    "tiled, --part, iCE40UP5K",
    "wide, --part, iCE40UP5K",
    "accumulator, --family, nexus",
    "bare, --family, nexus",
    "bare, --part, iCE40UP5K",
    "accumulator, --family, xc7",
    "logic, --family, ice40"
  })
  void isProved(String name, String option, String target) {
    assertThat(bench.synthesize(design(name), option, target, "--prove").console())
        .contains("Proof: proved");
  }

  @ParameterizedTest
  @CsvSource({"MREG, 0", "OPMODE, 7'h05"})
  void aChangedBlockIsNotProved(String name, String wrong) {
    bench.synthesize(ACCUMULATOR, "--family", "xc7");
    String netlist = Tools.read(bench.folder().resolve("top.v"));
    String changed = netlist.replaceAll("(\\." + name + "\\()[^)]*", "$1" + wrong);
    assertThat(changed).isNotEqualTo(netlist);
    bench.write("top.v", changed);
    Workbench.Run run = bench.prove(ACCUMULATOR, "top.v", "--family", "xc7");
    assertThat(run.console()).contains("Proof: ").doesNotContain("Proof: proved");
    assertThat(run.exitCode()).isNotZero();
  }
}
