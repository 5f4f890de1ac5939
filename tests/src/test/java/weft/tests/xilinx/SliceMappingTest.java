package weft.tests.xilinx;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.device.Families;
import weft.device.Family;
import weft.device.Part;

/** Logic and registers take the cells that a person would choose, and match their source. */
class SliceMappingTest {
  @TempDir Path folder;

  private Outputs verified(String source) {
    return Outputs.verified(folder, "xc7", source);
  }

  @ParameterizedTest
  @CsvSource({"xc7, 8, 2, 1", "xc7, 16, 4, 3", "xcu, 32, 8, 7"})
  void aMultiplexerTakesOneLutForFourInputs(String family, int inputs, int luts, int wide) {
    Outputs run =
        Outputs.verified(
            folder,
            family,
            """
            module top (input [%1$d - 1:0] d, input [$clog2(%1$d) - 1:0] s, output y);
              assign y = d[s];
            endmodule
            """
                .formatted(inputs));
    assertThat(List.of(run.luts(), run.count("MUXF."))).containsExactly(luts, wide);
  }

  @ParameterizedTest
  @CsvSource({
    "xc7, a + b, 16, 4",
    "xcu, a - b, 16, 2",
    "xc7, a + (s ? b : c), 16, 4",
    "xc7, s ? a + b : a - b, 17, 4",
    "xc7, s ? a + b : a, 16, 4",
    "xc7, (a & c) + (b & c), 16, 4",
    "xc7, s ? -a : a, 16, 4",
    "xc7, s ? a : b - a, 17, 4",
    "xc7, a + 1, 1, 4",
    "xc7, a < b, 8, 2",
    "xc7, $signed(a) >= $signed(b), 9, 2"
  })
  void operandLogicSharesTheLutOfItsCarry(String family, String value, int luts, int carries) {
    Outputs run =
        Outputs.verified(
            folder,
            family,
            "module top (input [15:0] a, b, c, input s, output [15:0] y); assign y = %s; endmodule"
                .formatted(value));
    assertThat(run.luts()).isLessThanOrEqualTo(luts);
    assertThat(run.count("CARRY.")).isEqualTo(carries);
  }

  @ParameterizedTest
  @CsvSource({"xc7, 8, 3", "xcu, 9, 7"})
  void aWideTableFillsItsLuts(String family, int inputs, int wide) {
    String source =
        """
        module top (input [%d:0] a, output y);
          wire [511:0] rows = 512'h%x;
          assign y = rows[a];
        endmodule
        """
            .formatted(inputs - 1, new BigInteger(512, new Random(1)));
    Outputs run = Outputs.verified(folder, family, source);
    assertThat(List.of(run.luts(), run.count("MUXF."))).containsExactly(wide + 1, wide);
  }

  @Test
  void controlsAndStartValuesNeedNoLogic() {
    Outputs run =
        verified(
            """
            module top (input clk, rst, aset, en, input [3:0] d, output reg [3:0] s, a, output reg f);
              initial {s, a, f} = {4'b0110, 4'b1010, 1'b1};
              always @(posedge clk) if (rst) s <= 4'b0011; else if (en) s <= d;
              always @(posedge clk or posedge aset) if (aset) a <= 4'b0011; else if (en) a <= d;
              always @(negedge clk) if (rst) f <= 0; else if (en) f <= d[0];
            endmodule
            """);
    assertThat(Stream.of("FDRE", "FDSE", "FDCE", "FDPE").map(run::count))
        .containsExactly(3, 2, 2, 2);
    assertThat(run.luts()).isZero();
  }

  @Test
  void latchesKeepTheirClearAndPresetOnPins() {
    Outputs run =
        verified(
            """
            module top (input gate, gate_n, rst, input [1:0] d, output reg [1:0] q, output reg p);
              initial {q, p} = 3'b011;
              always @* if (rst) q = 2'b10; else if (gate) q = d;
              always @* if (!gate_n) p = d[0];
            endmodule
            """);
    assertThat(List.of(run.count("LDCE"), run.count("LDPE"), run.luts())).containsExactly(2, 1, 0);
  }

  @Test
  void olderPrimitivesBecomeTodays() {
    String old =
        """
        module top (input clk, rst, aset, gate, en, input [2:0] d, output [7:0] q);
          FD a (.Q(q[0]), .C(clk), .D(d[0]));
          FDS_1 b (q[1], clk, d[1], rst);
          FDRSE #(.INIT(1'b1)) c (.Q(q[2]), .C(clk), .CE(en), .D(d[0]), .R(rst), .S(d[2]));
          FDP e (.Q(q[3]), .C(clk), .D(d[2]), .PRE(aset));
          LD f (.Q(q[4]), .G(gate), .D(d[1]));
          NAND3B1 g (.O(q[5]), .I0(d[0]), .I1(d[1]), .I2(d[2]));
          LUT2_L #(.INIT(4'h2)) h (.LO(q[6]), .I0(d[0]), .I1(d[1]));
          MUXF5 i (.O(q[7]), .I0(d[0]), .I1(d[1]), .S(d[2]));
        endmodule
        """;
    String meaning =
        """
        module FD (output reg Q = 0, input C, D); always @(posedge C) Q <= D; endmodule
        module FDS_1 (output reg Q = 1, input C, D, S); always @(negedge C) Q <= S | D; endmodule
        module FDP (output reg Q = 1, input C, D, PRE);
          always @(posedge C or posedge PRE) if (PRE) Q <= 1; else Q <= D;
        endmodule
        module LD (output reg Q = 0, input D, G); always @* if (G) Q = D; endmodule
        module NAND3B1 (output O, input I0, I1, I2); assign O = !(!I0 && I1 && I2); endmodule
        module LUT2_L #(parameter INIT = 0) (output LO, input I0, I1);
          assign LO = INIT[{I1, I0}];
        endmodule
        """;
    Outputs run = verified(old + meaning);
    assertThat(run.netlist()).containsPattern("FDSE .* b ").containsPattern("LDCE .* f ");
    assertThat(run.count("FD[RSCP]E")).isEqualTo(4);
    assertThat(run.count("FD|FDP|FDRSE|LD|NAND3B1|LUT2_L|MUXF5")).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "xc7, xc7a35tcpg236-1, XC7A35T",
    "xc7, XA7Z020-1CLG400Q, XC7Z020",
    "xc7, 7vx485t, XC7VX485T",
    "xcu, xczu7ev-ffvc1156-2-e, XCZU7EV",
    "xcu, XCKU040, XCKU040"
  })
  void partsAreKnownAsUsersSpellThem(String family, String written, String name) {
    assertThat(Families.named(family).orElseThrow().part(written).map(Part::name)).contains(name);
  }

  @Test
  void aFasterGradeHasShorterDelays() {
    Family family = Families.named("xc7").orElseThrow();
    Part part = family.part("XC7A35T").orElseThrow();
    assertThat(
            Stream.of("-3", family.speedGradeIn("xc7a35tcpg236-2"), "-1L")
                .map(grade -> family.target(part, grade).delays().lutDelay()))
        .isSorted()
        .doesNotHaveDuplicates();
  }
}
