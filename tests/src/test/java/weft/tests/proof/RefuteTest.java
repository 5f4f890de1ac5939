package weft.tests.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weft.tests.harness.Tools;

/** Each source has a macro {@code FAULT}, which is 1 for the netlist and 0 for its source. */
class RefuteTest {
  private final Workbench bench;

  RefuteTest(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private void assertRefuted(String design, String difference, String... options) {
    bench.synthesize("`define FAULT 1\n" + design, options);
    Workbench.Run run = bench.prove("`define FAULT 0\n" + design, "top.v", options);
    assertThat(run.exitCode()).as(run.console()).isOne();
    assertThat(run.console()).containsPattern("Proof: refuted; " + difference);
    assertThat(bench.simulate("top.v", "top_counterexample_cells.v")).contains("FAIL: mismatch");
    assertThat(bench.simulate("source.v")).contains("PASS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ice40", "lut6", "ecp5", "machxo2", "nexus", "xc7", "xcu"})
  void oneInputInTwoToThe64(String family) {
    assertRefuted(
        """
        module top(input [31:0] a, b, output [31:0] y);
          assign y = a + b + (`FAULT && {a, b} == 64'hdeadbeef_0badf00d);
        endmodule
        """,
        "output y\\[0] is 1 in cycle 0",
        "--family",
        family);
    assertThat(Tools.read(bench.folder().resolve("top_counterexample.vcd")))
        .contains("$scope module netlist", "b11011110101011011011111011101111 ");
  }

  @Test
  void aRareInputAfterFiftyCycles() {
    assertRefuted(
        """
        module top(input clk, rst_n, input [31:0] key, output reg open);
          reg [5:0] matches;
          always @(posedge clk or negedge rst_n)
            if (!rst_n) {matches, open} <= 0;
            else begin
              matches <= key == 32'h600d0000 + matches ? matches + 1 : 0;
              open <= matches == 50 + `FAULT;
            end
        endmodule
        """,
        "output open is . in cycle [5-9]\\d");
  }

  @Test
  void afterThousandsOfCycles() {
    assertRefuted(
        """
        module top(input clk, reset, enable, output done);
          reg [11:0] count;
          always @(posedge clk) if (reset) count <= 0; else if (enable) count <= count + 1;
          assign done = count == 3000 + `FAULT;
        endmodule
        """,
        "output done is 0 in cycle 30\\d\\d");
  }

  @Test
  void aRareWordInALargeMemory() {
    assertRefuted(
        """
        module top(input clk, we, input [9:0] a, input [31:0] d, output reg [31:0] q);
          reg [31:0] words [0:1023];
          always @(posedge clk)
            if (we) words[a] <= d ^ (`FAULT && a == 777 && d == 32'h12345678);
            else q <= words[a];
        endmodule
        """,
        "output q\\[0] is 1");
  }

  @Test
  void acrossTwoClocksAndADividedOne() {
    assertRefuted(
        """
        module top(input first, second, input [23:0] d, output reg q = 0);
          reg half = 0, seen = 0;
          always @(posedge first) half <= !half;
          (* syn_keep = 1 *) wire slow = half;
          always @(posedge slow) seen <= d == 24'habcdef;
          always @(posedge second) q <= seen ^ (`FAULT && seen);
        endmodule
        """,
        "output q is 0");
  }

  @Test
  void withAClockAndAnEnableSwapped() {
    assertRefuted(
        """
        module top(input a, b, d, output reg q = 0);
          wire clock = `FAULT ? a : b;
          always @(posedge clock) if (`FAULT ? b : a) q <= d;
        endmodule
        """,
        "output q");
  }

  @Test
  void throughALatch() {
    assertRefuted(
        """
        module top(input open, d, output q);
          reg held;
          always @* if (open) held = d;
          assign q = `FAULT ? held && open : held;
        endmodule
        """,
        "output q is 0",
        "--family",
        "xc7");
  }

  @Test
  void onATwoWayPort() {
    assertRefuted(
        """
        module top(input [1:0] drive, input d, inout io, output seen);
          assign io = drive == 3 || (`FAULT && drive == 2) ? d : 1'bz;
          assign seen = drive == 0 && io;
        endmodule
        """,
        "output io is x");
  }

  @Test
  void atThePinOfABlackBox() {
    assertRefuted(
        """
        (* syn_black_box *) module box(input [3:0] a, output [3:0] y); endmodule
        module top(input [3:0] d, output [3:0] q);
          box core(q == 9 ? d ^ `FAULT : d, q);
        endmodule
        """,
        "pin core.a\\[0]");
  }

  @Test
  void whatTheSourceLeavesUndefinedIsNoDifference() {
    String design = "module top(input s, a, output y); assign y = s ? a : VALUE; endmodule";
    bench.synthesize(design.replace("VALUE", "!a"));
    bench.assertProved(design.replace("VALUE", "1'bx"), "top.v");

    bench.write("vague.v", design.replace("VALUE", "1'bx"));
    assertThat(bench.prove(design.replace("VALUE", "a"), "vague.v").exitCode()).isOne();
  }

  @Test
  void aVhdlSourceGetsABenchForTheNetlist() {
    bench.synthesize("module top(input a, b, output y); assign y = a | b; endmodule");
    Path source =
        bench.write(
            "source.vhd",
            "entity top is port (a, b : in bit; y : out bit); end; architecture rtl of top is begin y <= a xor b; end;");
    Workbench.Run run =
        bench.weft(
            "prove", source, "--netlist", bench.folder().resolve("top.edf"), "-o", bench.folder());
    assertThat(run.console()).contains("output y is 1");
    assertThat(bench.simulate("top_counterexample_netlist.v", "top_counterexample_cells.v"))
        .contains("FAIL: mismatch");
  }
}
