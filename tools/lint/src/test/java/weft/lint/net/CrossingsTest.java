package weft.lint.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weft.lint.Runs;
import weft.lint.report.Finding;
import weft.lint.report.Report;

/** What makes a crossing safe, in the design and in the configuration. */
final class CrossingsTest {
  private static final String BARE =
      """
      module top(input clk_a, clk_b, d, output reg q);
        reg flag;
        always @(posedge clk_a) flag <= d;
        always @(posedge clk_b) q <= flag;
      endmodule
      """;
  private static final String CLOCKS =
      """
      create_clock -name a -period 10 [get_ports clk_a]
      create_clock -name b -period 20 [get_ports clk_b]
      """;

  @TempDir Path folder;

  private Runs run(String design, String config) {
    return new Runs(folder)
        .source("top.sv", design)
        .file("weft-lint.tcl", "rule_deselect -rule cdc-input\n" + config);
  }

  private List<String> crossings(String design, String config) {
    return run(design, config).lines().stream().filter(line -> line.contains(" cdc-")).toList();
  }

  private List<String> withSdc(String design, String sdc) {
    new Runs(folder).file("top.sdc", sdc);
    return crossings(design, "read_sdc top.sdc");
  }

  @Test
  void aBareCrossingFromVhdlIntoVerilogIsReportedAtItsDestination() {
    List<Finding> findings =
        new Runs(folder)
            .source(
                "sender.vhd",
                """
                library ieee; use ieee.std_logic_1164.all;
                entity sender is port (clk, d : in std_logic; flag : out std_logic); end;
                architecture rtl of sender is begin flag <= d when rising_edge(clk); end;
                """)
            .source(
                "top.v",
                """
                module top(input clk_a, clk_b, d, output reg q);
                  wire flag;
                  sender u0(.clk(clk_a), .d(d), .flag(flag));
                  always @(posedge clk_b)
                    q <= flag;
                endmodule
                """)
            .findings();
    assertThat(findings).hasSize(1);
    Finding finding = findings.getFirst();
    assertThat(finding.rule().id() + " " + finding.span().line() + ":" + finding.span().column())
        .isEqualTo("cdc-unsync 5:5");
    assertThat(finding.object()).isEqualTo("q");
    assertThat(finding.related().getFirst().span().file().name()).endsWith("sender.vhd");
    assertThat(finding.related().getFirst().text()).contains("from 'clk_a' into 'clk_b'");
  }

  @Test
  void aCrossingInAUnitUsedTwiceIsOneFinding() {
    String twice =
        BARE.replace("module top", "module part")
            + """
            module top(input x, y, z, d, output [1:0] q);
              part u0(.clk_a(x), .clk_b(y), .d, .q(q[0]));
              part u1(.clk_a(y), .clk_b(z), .d, .q(q[1]));
            endmodule
            """;
    assertThat(run(twice, "").findings())
        .map(Finding::instances)
        .containsExactly(List.of("top.u0", "top.u1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lint_clock_group {clk_a clk_b}",
        "lint_clock_group clk_*",
        "lint_static flag",
        "lint_static top.flag",
        "lint_synchronizer top"
      })
  void theConfigurationMakesACrossingSafe(String config) {
    assertThat(crossings(BARE, "")).containsExactly("4 cdc-unsync");
    assertThat(crossings(BARE, config)).isEmpty();
  }

  @Test
  void aDeclarationThatNamesNothingIsAWarningAtItsWord() {
    Report report = run(BARE, "lint_static flga").report();
    assertThat(report.messages())
        .map(message -> message.id() + " " + message.span())
        .singleElement()
        .asString()
        .startsWith("LN701")
        .endsWith("weft-lint.tcl:2:13");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lint_test_mode d 2", "lint_input_domain d", "read_sdc missing.sdc"})
  void aMalformedDeclarationIsALocatedError(String config) {
    assertThat(run(BARE, config).report().errors())
        .map(error -> String.valueOf(error.span()))
        .singleElement()
        .asString()
        .contains("weft-lint.tcl:2:");
  }

  @Test
  void anInputHasADomainOnlyIfItIsDeclared() {

    assertThat(crossings(BARE, "lint_static flag\nlint_input_domain d clk_a")).isEmpty();
    assertThat(crossings(BARE, "lint_static flag\nlint_input_domain d clk_b"))
        .containsExactly("3 cdc-unsync");
    assertThat(crossings(BARE, "lint_static flag\nlint_input_domain d other_chip"))
        .containsExactly("3 cdc-unsync");
    assertThat(withSdc(BARE, CLOCKS + "set_input_delay 1 -clock b [get_ports d]"))
        .containsExactly("3 cdc-unsync", "4 cdc-unsync");
    assertThat(withSdc(BARE, CLOCKS + "set_input_delay 1 -clock a [get_ports d]"))
        .containsExactly("4 cdc-unsync");
  }

  @Test
  void constraintsRelateClocksOnlyWhereTheySaySo() {
    String divided =
        """
        module top(input clk, d, output reg q);
          reg half = 0, flag;
          always @(posedge clk) {half, flag} <= {!half, d};
          always @(posedge half) q <= flag;
        endmodule
        """;
    String master = "create_clock -name clk -period 10 [get_ports clk]\n";
    String generated =
        "create_generated_clock -name half -source [get_ports clk] -divide_by 2 [get_nets half]\n";
    String apart = "set_clock_groups -asynchronous -group clk -group half";
    assertThat(withSdc(divided, master)).containsExactly("4 cdc-unsync");
    assertThat(withSdc(divided, master + generated)).isEmpty();
    assertThat(withSdc(divided, master + generated + apart)).containsExactly("4 cdc-unsync");
    assertThat(withSdc(BARE, CLOCKS)).containsExactly("4 cdc-unsync");
    assertThat(withSdc(BARE, CLOCKS + "set_clock_groups -asynchronous -group {a b}")).isEmpty();
  }

  @Test
  void gatesBuffersAndInvertersLeaveAClockInItsDomain() {
    String design =
        """
        module top(input c, run, d, output reg q, r);
          reg flag, open;
          wire buffered;
          always_latch if (!c) open = run;
          wire gated = open & c;
          SB_GB buffer(.USER_SIGNAL_TO_GLOBAL_BUFFER(c), .GLOBAL_BUFFER_OUTPUT(buffered));
          always @(posedge c) flag <= d;
          always @(posedge gated) q <= flag;
          always @(negedge buffered) r <= q;
        endmodule
        """;
    assertThat(crossings(design, "")).isEmpty();
  }

  @Test
  void bitsAreJudgedOneByOne() {
    String design =
        """
        module top(input clk_a, clk_b, d, output reg [1:0] q, output reg r);
          reg foreign, own;
          wire [1:0] mixed = {foreign, own} ^ {2{d}};
          always @(posedge clk_a) foreign <= d;
          always @(posedge clk_b) own <= d;
          always @(posedge clk_b) r <= mixed[0];
          always @(posedge clk_b) q <= mixed;
        endmodule
        """;
    assertThat(crossings(design, "")).containsExactly("7 cdc-unsync");
  }

  @Test
  void anEnableGuardsOnlyDataOfItsOwnDomain() {
    String design =
        """
        module top(input clk_a, clk_b, clk_c, input [3:0] d, output reg [3:0] q, r);
          reg valid, meta, seen;
          reg [3:0] from_a, from_c;
          always @(posedge clk_a) {valid, from_a} <= {!valid, d};
          always @(posedge clk_c) from_c <= d;
          always @(posedge clk_b) {seen, meta} <= {meta, valid};
          always @(posedge clk_b) if (seen) q <= from_a;
          always @(posedge clk_b) if (seen) r <= from_c;
        endmodule
        """;
    assertThat(crossings(design, "")).containsExactly("8 cdc-unsync");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count ^ (count >> 1)",
        "count ^ {1'b0, count[1]}",
        "{count[1], ^count}",
        "d ? 2'd0 : (count >> 1) ^ count"
      })
  void aGrayCodeIsKnownHoweverItIsWritten(String code) {
    String design =
        """
        module top(input clk_a, clk_b, d, output reg [1:0] q);
          reg [1:0] count, code, copy, meta;
          always @(posedge clk_a) begin count <= count + 1; code <= %s; copy <= code; end
          always @(posedge clk_b) {q, meta} <= {meta, copy};
        endmodule
        """;
    assertThat(crossings(design.formatted(code), "")).isEmpty();
    assertThat(crossings(design.formatted("count ^ {2{d}}"), "")).containsExactly("4 cdc-bus");
  }

  @Test
  void aRamIsSafeToReadButNotToWriteFromAnotherDomain() {
    String design =
        """
        module top(input clk_a, clk_b, input [3:0] d, output reg [3:0] q);
          reg [3:0] mem [0:15];
          reg [3:0] in_a, in_b;
          always @(posedge clk_a) in_a <= d;
          always @(posedge clk_b) in_b <= d;
          always @(posedge clk_a) mem[in_a] <= %s;
          always @(posedge clk_b) q <= mem[in_b];
        endmodule
        """;
    assertThat(crossings(design.formatted("in_a"), "")).isEmpty();
    assertThat(crossings(design.formatted("in_b"), "")).containsExactly("2 cdc-unsync");
  }

  @Test
  void instantiatedFlipFlopsAreRegisters() {
    String design =
        """
        module top(input clk_a, clk_b, rst, d, output q, r);
          wire flag, other, meta;
          SB_DFF sender(.C(clk_a), .D(d), .Q(flag)), second(.C(clk_a), .D(!d), .Q(other));
          SB_DFFR one(.C(clk_b), .R(rst), .D(flag), .Q(meta)), two(.C(clk_b), .R(rst), .D(meta), .Q(q));
          SB_DFF bare(.C(clk_b), .D(other), .Q(r));
        endmodule
        """;
    assertThat(crossings(design, "")).containsExactly("5 cdc-unsync");
  }

  @Test
  void aDeclaredSynchronizerWithNoBodyGuardsData() {
    String design =
        """
        (* syn_black_box *) module vendor_cell(input clk, d, output q); endmodule
        module top(input clk_a, clk_b, d, output reg q);
          reg valid, data;
          wire seen;
          always @(posedge clk_a) {valid, data} <= {!valid, d};
          vendor_cell u0(.clk(clk_b), .d(valid), .q(seen));
          always @(posedge clk_b) if (seen) q <= data;
        endmodule
        """;
    assertThat(crossings(design, "")).containsExactly("7 cdc-unsync");
    assertThat(crossings(design, "lint_synchronizer vendor_*")).isEmpty();
    assertThat(crossings(design.replace("vendor_cell", "vendor_cdc"), "")).isEmpty();
  }
}
