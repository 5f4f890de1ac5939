package weft.lint.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import weft.lint.Runs;
import weft.lint.report.Report;

/** What stops synthesis is a finding, and hides neither the netlist nor other findings. */
final class RecoveryTest {
  private static final String VERILOG =
      """
      module a(input clk, e, input [31:0] n, output reg [31:0] q, output reg held);
        always @* if (e && clk) held = n[0];
        %s
      endmodule
      """;

  private static final String VHDL =
      """
      entity a is
        port (clk, e : in bit; n : in natural; d : in bit_vector(3 downto 0);
              q : out bit_vector(1 downto 0); held : out bit);
      end;
      architecture rtl of a is
        signal r : %s;
      begin
        held <= d(0) when e = '1';
        %s
      end;
      """;

  @TempDir Path folder;

  static Stream<Arguments> verilogDefects() {
    return Stream.of(
        Arguments.of("loop-bound", "always @* begin q = 0; while (q < n) q = q + 3; end"),
        Arguments.of("loop-bound", "always @* begin q = 0; repeat (n) q = q + 3; end"),
        Arguments.of(
            "loop-bound",
            "always @* begin q = n; forever begin if (q[0]) break; q = q >> 1 ^ n; end end"),
        Arguments.of(
            "real-signal", "real r; always @(posedge clk) begin r <= n * 0.5; q <= r; end"),
        Arguments.of("loop-bound", "always @(posedge clk) forever q = q + n;"),
        Arguments.of("loop-bound", "reg [2:0] i; always @* for (i = 0; i < 8; i++) q[i] = n[i];"),
        Arguments.of("loop-bound", "int i; always @* for (i = 0; i < 8; ) q[i] = n[i];"),
        Arguments.of("real-signal", "always @* q = n * 1.5;"),
        Arguments.of(
            "real-signal", "time t; always @(posedge clk) begin t <= $time; q <= t[31:0]; end"),
        Arguments.of("force-release", "always @(posedge clk) if (e) force q = n; else release q;"),
        Arguments.of("force-release", "always @(e) if (e) assign q = 0; else deassign q;"),
        Arguments.of("force-release", "always @(e) assign q = 0;"),
        Arguments.of("hier-ref", "always @* q = bench.dut.count;"),
        Arguments.of("hier-ref", "ghost u(.d(n)); always @* q = u.count;"),
        Arguments.of("blackbox", "ghost u(.*);"),
        Arguments.of("blackbox", "ghost #(.W(2)) u[1:0] (.d(n), .q(q));"),
        Arguments.of("index-range", "always @* q = n[40:9];"),
        Arguments.of("translate-off", "/* synthesis translate_off */ always @* q = n;"));
  }

  static Stream<Arguments> vhdlDefects() {
    return Stream.of(
        Arguments.of(
            "loop-bound",
            "bit",
            "process (n) variable v : natural; begin v := 0; while v < n loop v := v + 3; end loop; q <= d(1 downto 0); end process;"),
        Arguments.of(
            "real-signal", "real", "r <= real(n) * 0.5; q <= \"00\" when r > 1.0 else \"11\";"),
        Arguments.of("real-signal", "time", "r <= now; q <= \"00\" when r > 1 ns else \"11\";"),
        Arguments.of(
            "force-release",
            "bit",
            "process (e) begin q <= force \"00\"; q <= release; end process;"),
        Arguments.of("delay", "bit", "q <= \"00\", \"11\" after 5 ns;"),
        Arguments.of("delay", "bit", "process begin q <= \"00\"; wait for 5 ns; end process;"),
        Arguments.of("hier-ref", "bit", "q(0) <= << signal .bench.dut.flag : bit >>;"),
        Arguments.of("blackbox", "bit", "u : entity work.ghost port map (d, q);"),
        Arguments.of("blackbox", "bit", "u : ghost port map (d => d, q => q);"),
        Arguments.of(
            "loop-bound", "bit", "process (e) begin loop q(0) <= e; end loop; end process;"),
        Arguments.of("index-range", "bit", "q <= d(4 downto 3);"),
        Arguments.of("width-trunc", "bit", "q <= d;"),
        Arguments.of(
            "literal-overflow", "integer range 0 to 3 := 4", "q <= \"00\" when r = 1 else \"11\";"),
        Arguments.of(
            "case-incomplete", "bit", "with d(1 downto 0) select q <= \"00\" when \"01\";"),
        Arguments.of("translate-off", "bit", "q <= \"00\"; -- synthesis translate_off"));
  }

  @ParameterizedTest
  @MethodSource("verilogDefects")
  void goesOnInVerilog(String rule, String defect) {
    goesOn(rule, "a.sv", VERILOG.formatted(defect));
  }

  @ParameterizedTest
  @MethodSource("vhdlDefects")
  void goesOnInVhdl(String rule, String subtype, String defect) {
    goesOn(rule, "a.vhd", VHDL.formatted(subtype, defect));
  }

  private void goesOn(String rule, String name, String text) {
    assertThat(new Runs(folder).source(name, text).only(rule, "latch").findings())
        .extracting(finding -> finding.rule().id())
        .contains(rule, "latch");
    assertThat(new Runs(folder).source(name, text).only("casex").findings()).isEmpty();
  }

  @Test
  void aBrokenFileNeitherHidesNorCausesFindings() {
    Report report =
        new Runs(folder)
            .source("broken.v", "module inner(input d, output q); assign q = ; endmodule\n")
            .source(
                "a.v",
                """
                module a(input d, e, output q, output reg held);
                  inner u(.d(d), .q(q));
                  always @* if (e) held = d;
                endmodule
                """)
            .report();
    assertThat(report.errors()).hasSize(1);
    assertThat(report.unwaived())
        .extracting(finding -> finding.rule().id())
        .containsExactly("latch");
  }

  @Test
  void whatNoRuleCoversStaysAnError() {
    for (String defect : List.of("q <= d(0 downto 0);", "q <= undeclared;")) {
      Report report = new Runs(folder).source("a.vhd", VHDL.formatted("bit", defect)).report();
      assertThat(report.errors()).as(defect).hasSize(1);
    }
    String missingInterface = "module a(link.sink bus); endmodule\n";
    assertThat(new Runs(folder).source("a.sv", missingInterface).report().errors()).hasSize(1);
  }
}
