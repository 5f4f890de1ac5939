package weft.tests.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes into an {@code SB_MAC16}, and what is left beside it. */
class DspInferenceTest {
  private final Path folder;

  DspInferenceTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private Result verified(String body, String... options) {
    String source =
        """
        module top (input clk, rst, en, load, input [15:0] a, b, input [31:0] c, d,
                    output reg [31:0] y, output reg [63:0] wide);
          reg [15:0] ra, rb;
          reg [31:0] p;
          %s
          initial %s = 0;
        endmodule
        """
            .formatted(body, body.contains("wide") ? "y" : "wide");
    return Result.verified(folder, source, options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "always @* y = a * b;",
        "always @* y = $signed(a) * $signed(b);",
        "always @* y = $signed(a) * $signed({1'b0, b});",
        "always @* y = c + a * b;",
        "always @* y = c - a * b;",
        "always @(posedge clk) if (en) begin ra <= a; rb <= b; y <= ra * rb + c; end",
        "always @(posedge clk) y <= rst ? 0 : y + a * b;",
        "always @(posedge clk) y <= load ? c : y - a * b;",
        "always @(posedge clk or posedge rst) if (rst) {ra, rb, p, y} <= 0; else if (en) begin ra <= a; rb <= b; p <= ra * rb; y <= y + p; end",
      })
  void fitsOneBlockWithNothingBeside(String body) {
    Result result = verified(body, Result.ULTRA_PLUS);
    assertThat(List.of(result.dsps(), result.flipFlops(), result.luts())).containsExactly(1, 0, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "always @* y = c * d; | 3 | 0",
        "always @* wide = c * d; | 4 | 17",
        "always @* wide = $signed(c) * $signed(d); | 4 | 17",
        "always @* wide = c * a; | 2 | 0",
        "always @* wide = $signed(c[16:0]) * $signed(d[16:0]); | 1 | 70",
        "always @* y = a * b + c[15:0] * d[15:0]; | 2 | 0",
      })
  void wideProductsAreSummedInTheBlocks(String body, int blocks, int mostLuts) {
    Result result = verified(body, Result.ULTRA_PLUS);
    assertThat(result.dsps()).isEqualTo(blocks);
    assertThat(result.luts()).isLessThanOrEqualTo(mostLuts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "always @* y = a[4:0] * b[5:0]; | 0",
        "always @* y = a * 255; | 0",
        "always @* y = a * 12345; | 1",
        "(* syn_multstyle = \"logic\" *) wire [31:0] w = a[7:0] * b[7:0]; always @* y = w; | 0",
        "(* use_dsp = \"yes\" *) wire [31:0] w = a[3:0] * b[3:0]; always @* y = w; | 1",
        "(* syn_dspstyle = \"logic\" *) reg [31:0] r; always @(posedge clk) r <= a[7:0] * b[7:0] + c; always @* y = r; | 0",
      })
  void sizeAndStyleDecide(String body, int blocks) {
    assertThat(verified(body, Result.ULTRA_PLUS).dsps()).isEqualTo(blocks);
  }

  @Test
  void aStartValueKeepsTheRegisterOutside() {
    Result result =
        verified("initial y = 5; always @(posedge clk) y <= y + a * b;", Result.ULTRA_PLUS);
    assertThat(List.of(result.dsps(), result.flipFlops())).containsExactly(1, 32);
  }

  @Test
  void theLargestProductsGetTheBlocks() {
    Result result =
        verified(
            "always @* y = a[5:0] * b[6:0] ^ a * b ^ c[15:0] * d[14:0];", "--part", "iCE5LP1K");
    assertThat(result.dsps()).isEqualTo(2);
    assertThat(result.report()).containsPattern("this (6x7|7x6) multiplier is built from logic");
  }
}
