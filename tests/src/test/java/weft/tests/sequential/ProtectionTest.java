package weft.tests.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtectionTest {
  @TempDir Path folder;

  @Test
  void aTripledRegisterHidesAndHealsEachUpset() {
    Built built =
        Built.verified(
            folder,
            """
        module top(input clk, en, input [1:0] d, output [1:0] y);
          reg [1:0] q = 0 /* synthesis syn_radhardlevel = "tmr" */;
          always @(posedge clk) if (en) q <= d;
          assign y = q;
        endmodule
        """);
    assertThat(built.flipFlops()).isEqualTo(6);
    String upsets =
        built.flipFlopNames().stream()
            .map(
                name ->
                    "dut.%1$s.Q = !dut.%1$s.Q; #1 $display(y); clk = 1; #1 clk = 0;"
                        .formatted(name))
            .collect(Collectors.joining("\n"));
    String bench =
        "module bench; reg clk = 0; wire [1:0] y; top dut(clk, 1'b0, 2'd3, y); initial begin #1 %s end endmodule";
    assertThat(built.simulate(bench.formatted(upsets))).hasSize(6).containsOnly("0");
  }

  @Test
  void aRegisterIsTripledOrWarnedOf() {
    Built built =
        Built.unchecked(
            folder,
            """
            module top(input clk, we, input [9:0] a, input [7:0] d, output [7:0] y, output [2:0] z);
              (* syn_radhardlevel = "tmr" *) reg [7:0] first, second;
              reg plain;
              (* syn_radhardlevel = "tmr" *) reg twin, open;
              reg [7:0] words [0:1023];
              always @(posedge clk) if (we) words[a] <= d;
              always @(posedge clk) plain <= d[0];
              always @(posedge clk) {first, second, twin} <= {words[a], first, d[0]};
              always @* if (we) open = d[1];
              assign {y, z} = {second, plain, twin, open};
            endmodule
            """,
            "--family",
            "xc7");
    assertThat(built.cells("FDRE")).hasSize(3 * 8 + 3 + 1);
    assertThat(built.log()).contains("'first': it went into a RAM", "'open': it is a latch");
  }

  @Test
  void eachTristatePadIsALoadOfItsEnable() {
    String source =
        """
        module top(input clk, e, input [15:0] d, output [15:0] pads);
          (* syn_maxfan = 4 *) reg drives = 0;
          always @(posedge clk) drives <= e;
          assign pads = drives ? d : 16'bz;
        endmodule
        """;
    assertThat(Built.verified(folder, source).flipFlops()).isEqualTo(4);
    assertThat(Built.verified(folder, source, "--family", "xc7").cells("LUT1")).hasSize(4);
  }

  @Test
  void exceptionsNameEveryCopyOfATripledRegister() {
    String source =
        """
        module top(input clk, input [1:0] d, output reg [1:0] q);
          (* syn_radhardlevel = "tmr" *) reg [1:0] t;
          always @(posedge clk) t <= d;
          always @(posedge clk) q <= t;
        endmodule
        """;
    String constraints = Built.clock(folder, 10, "set_multicycle_path 2 -from [get_cells {t[*]}]");
    Built built = Built.unchecked(folder, source, "-c", constraints);
    assertThat(built.file("top_sdc.sdc")).contains("t_tmr2[0]", "t_tmr3[1]");
  }

  @Test
  void twoStagesAfterACrossingAreMarked() {
    Built built =
        Built.unchecked(
            folder,
            """
        module top(input clk, other, d, output reg c);
          reg sent, a, b;
          always @(posedge other) sent <= d;
          always @(posedge clk) {a, b, c} <= {sent, a, b};
        endmodule
        """);
    assertThat(
            Pattern.compile("ASYNC_REG[^;]*?SB_DFF \\\\?(\\w)")
                .matcher(built.file("top.v"))
                .results()
                .map(found -> found.group(1)))
        .containsExactlyInAnyOrder("a", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      '(* syn_maxfan = 8 *) reg s = 0; always @(posedge clk) s <= x[0];'; 36
      '(* syn_maxfan = 8, syn_replicate = 0 *) reg s = 0; always @(posedge clk) s <= x[0];'; 33
      '(* syn_maxfan = 8 *) wire s = ^x;'; 32
      '(* syn_maxfan = 3 *) wire s = x[0];'; 32
      """)
  void noDriverExceedsAHardLimit(String driver, int flipFlops) {
    Built built =
        Built.verified(
            folder,
            """
        module top(input clk, input [1:0] x, input [31:0] d, output reg [31:0] q = 0);
          %s
          always @(posedge clk) q <= d ^ {32{s}};
        endmodule
        """
                .formatted(driver));
    assertThat(built.flipFlops()).isEqualTo(flipFlops);
    Map<String, Long> loads =
        Pattern.compile("\\.I[0-3]\\(([^)']*)\\)")
            .matcher(built.file("top.v"))
            .results()
            .collect(Collectors.groupingBy(found -> found.group(1), Collectors.counting()));
    assertThat(loads.values()).hasSizeGreaterThan(32).allMatch(count -> count <= 8);
  }

  @ParameterizedTest
  @CsvSource({"0, 33", "1, 36"})
  void theOptionIsAGuideUnlessItIsHard(int hard, int flipFlops) {
    String source =
        """
        module top(input clk, rst, x, input [31:0] d, output reg [31:0] q);
          reg s;
          always @(posedge clk) s <= x;
          always @(posedge clk or posedge rst) if (rst) q <= 0; else q <= d ^ {32{s}};
        endmodule
        """;
    Built built =
        Built.unchecked(
            folder, source, "--freq", "1", "--set", "maxfan=8", "--set", "maxfan_hard=" + hard);
    assertThat(built.flipFlops()).isEqualTo(flipFlops);
    assertThat(built.cells("SB_LUT4")).hasSize(32);
  }
}
