package weft.tests.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weft.tests.harness.Tools;

/** Tables of constants, however they are written, are block RAM if large and synchronous. */
class RomInferenceTest {
  private static final String HEADER =
      "module top (input clk, en, input [8:0] a, output reg [7:0] q);\n";

  private final Path folder;

  RomInferenceTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private static String words(int count, String separator, String format) {
    Random random = new Random(1);
    return IntStream.range(0, count)
        .mapToObj(address -> format.formatted(address, random.nextInt(256)))
        .collect(Collectors.joining(separator));
  }

  private static String cases(int count, String address, String assignment) {
    return "case (" + address + ")\n" + words(count, "\n", "%d: " + assignment + " %d;") + "\n";
  }

  private void assertBareBlock(String body) {
    Result result = Result.verified(folder, HEADER + body + "\nendmodule\n");
    assertThat(List.of(result.blockRams(), result.flipFlops(), result.luts()))
        .containsExactly(1, 0, 0);
  }

  @Test
  void aShortCaseIsABlockOnRequest() {
    assertBareBlock(
        "(* syn_romstyle = \"block_rom\" *) reg [7:0] word; always @* q = word;\n"
            + "always @(posedge clk) if (en) "
            + cases(9, "a[3:0]", "word <=")
            + "default: word <= 8; endcase");
  }

  @Test
  void aFileOfContents() {
    Path file = Tools.write(folder.resolve("rom.hex"), words(512, "\n", "%2$02x"));
    assertBareBlock(
        "reg [7:0] m [0:511]; initial $readmemh(\""
            + file
            + "\", m); always @(posedge clk) if (en) q <= m[a];");
  }

  @ParameterizedTest
  @ValueSource(strings = {"default: q <= 0;", "default: q <= 8'hx;"})
  void aCaseWithARegisteredOutput(String fallback) {
    assertBareBlock(
        "always @(posedge clk) if (en) " + cases(400, "a", "q <=") + fallback + " endcase");
  }

  @Test
  void aFullCaseWithoutADefault() {
    assertBareBlock("always @(posedge clk) " + cases(512, "a", "q <=") + "endcase");
  }

  @Test
  void aCaseWithARegisteredAddress() {
    assertBareBlock(
        "reg [8:0] r; always @(posedge clk) if (en) r <= a; always @* "
            + cases(400, "r", "q =")
            + "default: q = 1; endcase");
  }

  @Test
  void aPartSelectOfALongConstant() {
    assertBareBlock(
        "localparam [4095:0] T = {"
            + words(512, ", ", "8'd%2$d")
            + "}; always @(posedge clk) q <= T[8*a +: 8];");
  }

  @Test
  void anArrayOfConstantWires() {
    assertBareBlock(
        "wire [7:0] t [0:511];\n"
            + words(512, "\n", "assign t[%d] = %d;")
            + " always @(posedge clk) q <= t[a];");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | 5 | 0",
        "(* syn_romstyle = \"block_rom\" *) | 5 | 1",
        "(* rom_style = \"logic\" *) | 8 | 0"
      })
  void sizeAndStyleDecide(String attributes, int addressBits, int blocks) {
    String table = cases(1 << addressBits, "a[" + (addressBits - 1) + ":0]", "r <=");
    String source =
        HEADER
            + attributes
            + " reg [7:0] r; always @* q = r; always @(posedge clk) "
            + table
            + "endcase endmodule\n";
    assertThat(Result.verified(folder, source).blockRams()).isEqualTo(blocks);
  }
}
