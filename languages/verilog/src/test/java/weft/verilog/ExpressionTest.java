package weft.verilog;

import static org.assertj.core.api.Assertions.assertThat;
import static weft.verilog.Sources.cells;
import static weft.verilog.Sources.number;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.netlist.sim.Simulator;

class ExpressionTest {
  @TempDir Path folder;

  /** Each expression is computed once from constants and once from signals of the same values. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          a + b                         ; 00001001
          a + 4'sd1                     ; 11111001
          a >>> 1                       ; 11111100
          (a >>> 1) + b                 ; 00000101
          a[3:0]                        ; 00001000
          {a} + 4'sd0                   ; 00001000
          (a < 4'sd1) + 8'd0            ; 00000001
          a < b                         ; 00000000
          $unsigned(a) << b             ; 00010000
          $signed(b - 4'd2)             ; 11111111
          a / 4'sd3                     ; 11111110
          a % 4'sd3                     ; 11111110
          a ** 2                        ; 01000000
          2 ** b                        ; 00000010
          4'sd3 ** a                    ; 00000000
          b ? a : 4'sd0                 ; 11111000
          b ? a : 4'd0                  ; 00001000
          {2{a[3], b[0], 2'b01}}        ; 11011101
          {b, {0{a}}}                   ; 00000001
          ~b                            ; 11111110
          ~&a                           ; 00000001
          a[b +: 3]                     ; 00000100
          a[b * 2 + 1 -: 2]             ; 00000010
          '1 ^ b                        ; 11111110
          3'(a + 4'sd7)                 ; 11111111
          signed'(b[0])                 ; 11111111
          a inside {[-9:-7], 3}         ; 00000001
          b ==? 4'b?0x1                 ; 00000001
          8'({<<{a, b}})                ; 10000001
          8'({<<3{a, b}})               ; 00100010
          $countones({a, b, b})         ; 00000011
          $onehot({a, b})               ; 00000000
          $clog2({a, b})                ; 00001000
          $bits({a, b}) - $size(a)      ; 00000100
          """)
  void constantsAndSignalsAgree(String expression, String expected) {
    Simulator simulator =
        new Sources(folder)
            .systemVerilog(
                """
                module top(input signed [3:0] p, input [3:0] q, output [7:0] fixed, computed);
                  function automatic [7:0] f(logic signed [3:0] a, logic [3:0] b);
                    return %s;
                  endfunction
                  localparam [7:0] FIXED = f(4'b1000, 4'd1);
                  assign fixed = FIXED;
                  assign computed = f(p, q);
                endmodule
                """
                    .replace("%s", expression))
            .simulator();
    simulator.set("p", 8).set("q", 1).settle();
    assertThat(simulator.get("fixed")).hasToString(expected);
    assertThat(simulator.get("computed")).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          4'b10x1 + 1                   ; xxxxxxxx
          4'b10x1 & 4'b0011             ; 000000x1
          'hz                           ; zzzzzzzz
          1'bx ? 4'b1100 : 4'b1010      ; 00001xx0
          4'b10x1 === 4'b10x1           ; 00000001
          1 / 0                         ; xxxxxxxx
          -2.5                          ; 11111101
          $rtoi($sqrt(80.0))            ; 00001000
          $ceil($ln(1000) / $ln(2))     ; 00001010
          "AB" >> 8                     ; 01000001
          8 'h 1_F                      ; 00011111
          $sformatf("%0d", 7) == "7"    ; 00000001
          """)
  void constantsFollowTheStandard(String expression, String expected) {
    Simulator simulator =
        new Sources(folder)
            .systemVerilog(
                "module top(output [7:0] y); localparam [7:0] P = "
                    + expression
                    + "; assign y = P; endmodule")
            .simulator();
    assertThat(simulator.settle().get("y")).hasToString(expected);
  }

  @Test
  void variablePartSelectExtendsTheSignAndStaysInside() {
    Simulator simulator =
        new Sources(folder)
            .verilog(
                """
                module top(input [3:0] i, output reg [7:0] y);
                  always @* begin y = 0; y[i +: 4] = 2'sb10; end
                endmodule
                """)
            .simulator();
    for (int i = 0; i < 16; i++) {
      assertThat(number(simulator.set("i", i).settle(), "y")).isEqualTo((0b1110 << i) & 0xff);
    }
  }

  @Test
  void scaledIndexIsOneMultiplexer() {
    Netlist top =
        new Sources(folder)
            .verilog(
                "module top(input [1:0] i, input [27:0] a, output [6:0] y); assign y = a[27 - i*7 -: 7]; endmodule")
            .design()
            .top();
    assertThat(cells(top, Cell.class))
        .hasExactlyElementsOfTypes(Cell.Input.class, Cell.Input.class, Cell.Index.class);
    assertThat(number(new Simulator(top).set("a", 0x55L << 14).set("i", 1).settle(), "y"))
        .isEqualTo(0x55);
  }
}
