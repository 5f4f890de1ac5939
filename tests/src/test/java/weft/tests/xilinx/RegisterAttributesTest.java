package weft.tests.xilinx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The attributes that steer flip-flops, carries and LUTs. */
class RegisterAttributesTest {
  @TempDir Path folder;

  private Outputs verified(String source) {
    return Outputs.verified(folder, "xc7", source);
  }

  private Outputs synthesized(String source) {
    return Outputs.synthesized(folder, source, "--family", "xc7", "--no-io");
  }

  @Test
  void directControlsAloneDriveTheirPins() {
    Outputs run =
        verified(
            """
            module top (
                input clk, a, b,
                input en /* synthesis syn_direct_enable = 1 */,
                input clr /* synthesis syn_direct_reset = 1 */,
                input fill /* synthesis syn_direct_set = 1 */,
                input [3:0] d,
                output reg [3:0] q = 0, output reg [1:0] r = 0);
              always @(posedge clk) if (a || clr) q <= 0; else if (en && b) q <= d;
              always @(posedge clk) if (b || fill) r <= 3; else r <= d[1:0];
            endmodule
            """);
    assertThat(run.netlist().lines().filter(line -> line.contains("FDRE")))
        .hasSize(4)
        .allMatch(line -> line.contains(".R(clr)"));
    assertThat(run.netlist().lines().filter(line -> line.contains("FDSE")))
        .hasSize(2)
        .allMatch(line -> line.contains(".S(fill)"));
    // The other reset acts while en is 0, so en cannot be the enable.
    assertThat(run.log()).containsPattern("@W.*syn_direct_enable");
  }

  @Test
  void otherConditionsOfADirectEnableGoToTheData() {
    Outputs run =
        verified(
            """
            module top (input clk, rst, a, b, c, input [3:0] d, output reg [3:0] q = 0);
              wire en /* synthesis syn_direct_enable = 1 */;
              assign en = a | b;
              always @(posedge clk) if (rst) q <= 0; else if (en && c) q <= d;
            endmodule
            """);
    assertThat(run.netlist().lines().filter(line -> line.contains("FDRE")))
        .hasSize(4)
        .allMatch(line -> line.contains(".CE(en)") && line.contains(".R(rst)"));
  }

  @ParameterizedTest
  @CsvSource({
    "syn_useenables = 0, 0, 6",
    "syn_reduce_controlset_size = 3, 4, 4",
    "syn_reduce_controlset_size = 7, 0, 0",
    "syn_reduce_controlset_size = 1, 6, 6"
  })
  void controlsMoveToTheDataAsAsked(String attribute, int enables, int resets) {
    String netlist =
        verified(
                """
                module top (input clk, rst, e, f, input [3:0] d, output reg [3:0] q = 0,
                    output reg [1:0] r = 0) /* synthesis %s */;
                  always @(posedge clk) if (rst) q <= 0; else if (e) q <= d;
                  always @(posedge clk) if (rst) r <= 0; else if (f) r <= d[1:0];
                endmodule
                """
                    .formatted(attribute))
            .netlist();
    assertThat(netlist.lines().filter(line -> line.matches(".*\\.CE\\([ef]\\).*")))
        .hasSize(enables);
    assertThat(netlist.lines().filter(line -> line.contains(".R(rst)"))).hasSize(resets);
  }

  @ParameterizedTest
  @CsvSource({"10, 0", "2000, 6"})
  void smallControlSetsKeepTheirPinsOnCriticalPaths(String megahertz, int enables) {
    String source =
        """
        module top (input clk, e, input [5:0] d, output reg [5:0] q)
            /* synthesis syn_reduce_controlset_size = 8 */;
          reg en;
          always @(posedge clk) en <= e;
          always @(posedge clk) if (en) q <= d;
        endmodule
        """;
    Outputs run =
        Outputs.synthesized(folder, source, "--family", "xc7", "--no-io", "--freq", megahertz);
    assertThat(run.netlist().lines().filter(line -> line.contains(".CE(en)"))).hasSize(enables);
  }

  @Test
  void initBeatsAnInitialiserAndSetsAPrimitivesParameter() {
    String netlist =
        synthesized(
                """
                module top (input clk, input [3:0] d, output [3:0] y, output z);
                  (* INIT = "0101" *) reg [3:0] q = 4'b1100;
                  always @(posedge clk) q <= d;
                  assign y = q;
                  LUT3 u (.O(z), .I0(d[0]), .I1(d[1]), .I2(d[2])) /* synthesis INIT = "e8" */;
                endmodule
                """)
            .netlist();
    assertThat(netlist.lines().filter(line -> line.matches(".*FDRE.*INIT\\(1'.1\\).*")))
        .hasSize(2)
        .allMatch(line -> line.contains(".D(d[0])") || line.contains(".D(d[2])"));
    assertThat(netlist).containsIgnoringCase("LUT3 #(.INIT(8'he8)) u");
  }

  @Test
  void aRegisterCanRefuseTheCarryChain() {
    Outputs run =
        verified(
            """
            module top (input clk, output reg [7:0] p = 0, output [7:0] y);
              reg [7:0] q = 0 /* synthesis syn_use_carry_chain = 0 */;
              always @(posedge clk) {p, q} <= {p + 8'd1, q + 8'd3};
              assign y = q;
            endmodule
            """);
    assertThat(run.count("CARRY4")).isEqualTo(2);
  }

  @Test
  void aMappedModuleIsOneLut() {
    Outputs run =
        verified(
            """
            module pick (input a, b, s, output y) /* synthesis xc_map = "lut" */;
              assign y = s ? a : ~b;
            endmodule
            module top (input a, b, s, t, output y);
              wire picked;
              pick u (a, b, s, picked);
              assign y = picked ^ t;
            endmodule
            """);
    assertThat(List.of(run.count("LUT3"), run.count("LUT2"))).containsExactly(1, 1);
  }

  @Test
  void aUserInstanceIsNotRetargeted() {
    Outputs run =
        synthesized(
            """
            module top (input c, d, output q);
              FD u (.Q(q), .C(c), .D(d)) /* synthesis syn_user_instance = 1 */;
            endmodule
            """);
    assertThat(run.count("FD")).isEqualTo(1);
  }

  @Test
  void setWithResetCanBeForbidden() {
    String source =
        """
        module top (input clk, rst, aset, d, output reg q) /* synthesis syn_map_dffrs = 0 */;
          always @(posedge clk or posedge rst or posedge aset)
            if (rst) q <= 0; else if (aset) q <= 1; else q <= d;
        endmodule
        """;
    assertThatThrownBy(() -> synthesized(source)).hasMessageContainingAll("exit 1", "MP102");
  }
}
