package weft.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Trial;

/**
 * Every pair of a start value and a reset value holds from power-up, on every kind of flip-flop.
 */
class StartValueTest {
  private static final String DESIGN =
      """
      module top (input clk, rst, aset_n, a, b, c, input [3:0] d, output reg [3:0] p, q, r);
        initial {p, q, r} = {3{4'b0101}};
        wire en = a & b & c;
        always @(posedge clk) if (rst) p <= 4'b0011; else if (en) p <= d;
        always @(posedge clk) if (en) q <= rst ? 4'b0011 : d;
        always @(posedge clk or negedge aset_n) if (!aset_n) r <= 4'b0011; else if (en) r <= d;
      endmodule
      """;

  @ParameterizedTest
  @CsvSource({"ice40, false", "ecp5, true", "nexus, true", "xc7, false"})
  void matchesTheSource(String family, boolean isEmulated, @TempDir Path folder)
      throws IOException {
    Path results = Equivalence.verify(Trial.of("top", DESIGN, "--family", family), folder);
    assertThat(Files.readString(results.resolve("top.srr")).contains("MP101"))
        .isEqualTo(isEmulated);
  }

  @Test
  void aRegisterWithAVariableLoadIsKnownBeforeItsFirstLoad(@TempDir Path folder) {
    String design =
        """
        module top (input clk, aload, input [1:0] d, value, output reg [1:0] r = 0);
          reg [1:0] last = 0;
          always @(posedge clk) last <= d;
          always @(posedge clk or posedge aload) if (aload) r <= value; else r <= last[r[0]];
        endmodule
        """;
    Equivalence.verify(
        Trial.of("top", design, "--family", "ecp5", "--effort", "high", "--freq", "250"), folder);
  }
}
