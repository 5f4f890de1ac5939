package weft.tests.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weft.api.Job;
import weft.tests.harness.Tools;

class ProveTest {
  private static final String DESIGN =
      """
      (* syn_black_box *) module box #(parameter W = 3, S = "a") (input [3:0] a, output [3:0] y); endmodule
      (* syn_hier = "hard" *) module total(input clk, input [3:0] a, output reg [3:0] y = 0);
        always @(posedge clk) y <= y + a;
      endmodule
      module top(input clk, rst, input [0:3] d, inout [1:0] io, output [4:1] sum, output hit, t);
        reg [2:0] state;
        wire [3:0] boxed;
        always @(posedge clk)
          if (rst) state <= 0;
          else case (state)
            0: if (^io) state <= 1;
            1: state <= d[0] ? 2 : 3;
            2: state <= 4;
            default: state <= 0;
          endcase
        box #(.W(5), .S("01")) core(~d, boxed);
        total adder(clk, boxed, sum);
        assign hit = state == 4;
        assign io = d[1] ? sum[2:1] : 2'bz;
        assign t = d[2] ? d[3] : 1'bz;
      endmodule
      """;

  private static final String COUNTER =
      """
      module top #(parameter STEP = 1) (input clk, rst, input [3:0] d, output reg [3:0] q);
        always @(posedge clk) q <= rst ? 0 : (q ^ d) + STEP;
      endmodule
      """;

  private final Workbench bench;

  ProveTest(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ice40", "ecp5", "machxo2", "nexus", "xc7", "xcu"})
  void everyWrittenFormatIsProved(String family) {
    assertThat(bench.synthesize(DESIGN, "--family", family, "--prove").console())
        .contains("Proof: proved");
    assertThat(Tools.read(bench.folder().resolve("report.json"))).contains("\"proof\": \"proved\"");
    for (String netlist : List.of("top.v", "top.json", "top.edf")) {
      bench.assertProved(DESIGN, netlist, "--family", family);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lut4", "lut6"})
  void aNetlistWithoutItsHintsIsProved(String family) throws IOException {
    bench.synthesize(COUNTER, "--family", family, "--retiming");
    Files.delete(bench.folder().resolve("top.hints"));
    bench.assertProved(COUNTER, "top.v", "--family", family);
  }

  @Test
  void contentsOfRamsCountInEveryFormat() {
    String rom =
        """
        module top(input clk, input [8:0] a, output reg [7:0] q);
          (* syn_romstyle = "block_rom" *) reg [7:0] words [0:511];
          integer i;
          initial for (i = 0; i < 512; i = i + 1) words[i] = i * 37;
          always @(posedge clk) q <= words[a];
        endmodule
        """;
    bench.synthesize(rom, "--family", "nexus");
    for (String netlist : List.of("top.json", "top.edf")) {
      bench.assertProved(rom, netlist, "--family", "nexus");
      assertThat(bench.prove(rom.replace("i * 37", "0"), netlist, "--family", "nexus").exitCode())
          .isOne();
    }
  }

  @Test
  void netlistsOfYosysAreProved() {
    bench.yosys(
        COUNTER,
        "design -save rtl; synth_ice40; write_json a.json; write_edif a.edf; splitnets -ports; write_verilog split.v;"
            + " design -load rtl; synth -top top -lut 4; write_json gates.json");
    for (String netlist : List.of("a.json", "a.edf", "split.v", "gates.json")) {
      bench.assertProved(COUNTER, netlist);
      assertThat(bench.prove(COUNTER, netlist, "-G", "STEP=3").exitCode()).as(netlist).isOne();
    }
  }

  @Test
  void splitPortsAreFoundAgain() {
    String split = "(* syn_noarrayports = 1, syn_edif_bit_format = \"%u<%i>\" *) " + COUNTER;
    bench.synthesize(split);
    assertThat(Tools.read(bench.folder().resolve("top.edf"))).contains("Q<3>");
    bench.assertProved(split, "top.edf");
  }

  @Test
  void attributesThatChangeTheCircuitBelongToTheSource() {
    String source =
        """
        module top(input clk, d, output q);
          (* INIT = "1" *) reg r = 0;
          (* syn_probe = "seen" *) wire next = r ^ d;
          always @(posedge clk) r <= next;
          assign q = r;
        endmodule
        """;
    assertThat(bench.synthesize(source, "--prove").console()).contains("Proof: proved");
    assertThat(bench.prove(source.replace("(* INIT = \"1\" *)", ""), "top.v").console())
        .contains("q is 1 in cycle 0");
  }

  @Test
  void aScriptThatOnlyTheHintsNameIsNotRun() {
    Path constraints = bench.write("clock.sdc", "create_clock -period 10 [get_ports clk]\n");
    bench.synthesize(COUNTER, "-c", constraints.toString());
    Path mark = constraints.resolveSibling("ran");
    bench.write("clock.sdc", "close [open {" + mark + "} w]\n");
    assertThat(bench.prove(COUNTER, "top.v").console()).contains("[PV121]", "Proof: proved");
    assertThat(mark).doesNotExist();
  }

  @Test
  void hintsCannotChangeTheSource() {
    Path constraints = bench.write("start.fdc", "define_attribute {i:q[3:0]} INIT {0101}\n");
    String source = COUNTER.replace("[3:0] q", "[3:0] q = 0");
    bench.synthesize(source, "-c", constraints.toString());
    bench.assertProved(source, "top.v", "-c", constraints.toString());
    assertThat(bench.prove(source, "top.v").console()).contains("[PV121]", "Proof: refuted");

    bench.synthesize(source, "-G", "STEP=3");
    bench.write("top.hints", "{\"format\": 1, \"options\": {\"hdl_param\": \"STEP=3\"}}");
    assertThat(bench.prove(source, "top.v").console()).contains("Proof: refuted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[", "{\"format\": 2}"})
  void hintsThatCannotBeUsedOnlyGetANote(String hints) {
    bench.synthesize(COUNTER);
    bench.write("top.hints", hints);
    assertThat(bench.prove(COUNTER, "top.v").console()).contains("[PV120]", "Proof: proved");
  }

  @Test
  void whatIsLeftIsListed() {
    String source =
        """
        module top(input clk, output late);
          reg [39:0] count = 0;
          always @(posedge clk) count <= count + 1;
          assign late = &count;
        endmodule
        """;
    bench.synthesize(source.replace("&count", "0"));
    Workbench.Run run = bench.prove(source, "top.v");
    assertThat(run.exitCode()).isEqualTo(4);
    assertThat(run.console()).contains("output late", "[PV102]", "Proof: undecided");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      n.json | {"modules": {"top": {"ports": [          | n.json:1:31: error: expected an object [NR102]
      n.json | {"modules": {                            | [NR101]
      n.json | {"modules": {"top": {"cells": {"u": {"type": "NO"}}}}} | n.json:1:32: error: there is no module 'NO'
      n.json | {}                                       | [PV110]
      n.edf  | (edif a (library w (cell                 | n.edf:1:20: error: this is not valid EDIF
      n.edf  | (edif a (library w (cell top)))          | n.edf:1:20: error: expected '(view'
      n.edf  | module                                   | [NR102]
      n.v    | module top(output q); assign q = 0; endmodule         | the netlist has no output 'q' of 4 bits
      n.v    | module top(; endmodule                   | n.v:1:12: error
      n.blif | .model top                               | [PV112]
      """)
  void aBadNetlistGetsALocatedError(String name, String text, String message) {
    bench.write(name, text);
    Workbench.Run run = bench.prove(COUNTER, name);
    assertThat(run.exitCode()).isOne();
    assertThat(run.console()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"top.json", "top.edf"})
  void aDamagedNetlistIsNeverAFault(String name) {
    bench.synthesize(COUNTER);
    String text = Tools.read(bench.folder().resolve(name));
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 60; trial++) {
      int from = random.nextInt(text.length() - 20);
      bench.write(
          "damaged_" + name,
          text.substring(0, from) + text.substring(from + 1 + random.nextInt(20)));
      Workbench.Run run = bench.prove(COUNTER, "damaged_" + name);
      assertThat(run.exitCode()).as(run.console()).isIn(0, 1, 4);
    }
  }

  @Test
  void deepBracketsAreRefused() {
    bench.write("n.edf", "(edif ".repeat(100_000));
    assertThat(bench.prove(COUNTER, "n.edf").console()).contains("[NR104]");
  }

  @Test
  void theApiProves() {
    Job job = new Job().source(bench.write("source.v", COUNTER)).proving();
    assertThat(job.synthesize(bench.folder()).proof()).isEqualTo("proved");
    assertThat(
            job.parameter("STEP", "2")
                .prove(bench.folder().resolve("top.json"), bench.folder())
                .proof())
        .isEqualTo("refuted");
  }
}
