package weft.tests.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Trial;

class ClockConversionTest {
  @TempDir Path folder;

  private Built convert(String logic, String edge, String... more) {
    String source =
        """
        module top(input clk, en, input [3:0] d, output reg [3:0] q = 0, output spare);
          reg [3:0] count = 0;
          reg open = 0;
          always @(posedge clk) count <= count + d;
          %s
          always @(%s g) if (d[0]) q <= 0; else q <= q + count;
        endmodule
        """
            .formatted(logic, edge);
    List<String> options = new ArrayList<>(List.of("-c", Built.clock(folder, 20, "")));
    options.addAll(List.of(more));
    return new Built(
        Equivalence.verify(Trial.of("top", source, options.toArray(String[]::new)), folder));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      'always @* if (!clk) open = en; wire g = clk & open;'; posedge
      'always @* if (!clk) open = en; wire g = ~(clk & open);'; negedge
      'always @(negedge clk) open <= en; wire g = open ? clk : 0;'; posedge
      'reg g = 0; always @(posedge clk) g <= !g;'; posedge
      'reg h = 0, g = 0; always @(posedge clk) if (en) h <= !h; always @(posedge h) g <= !g;'; posedge
      'wire g = count[1];'; posedge
      """)
  void loadsMoveToTheRoot(String logic, String edge) {
    Built built = convert(logic, edge);
    assertThat(Set.copyOf(built.onPin("C"))).hasSize(1);
    assertThat(built.log()).contains("is converted to an enable on clock clk");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      'wire g = clk ^ open; always @(posedge en) open <= d[1];'; other than AND, OR and inverters
      'reg g = 0; always @(posedge clk) g <= !g; assign spare = g;'; leaves the chip
      'reg g = 0; always @(posedge en) g <= !g;'; no declared clock
      """)
  void theLogSaysWhyNot(String logic, String reason) {
    String source =
        "module top(input clk, en, input [1:0] d, output reg q, output spare); reg open; %s always @(posedge g) q <= d[0]; endmodule"
            .formatted(logic);
    assertThat(Built.unchecked(folder, source, "-c", Built.clock(folder, 20, "")).log())
        .containsPattern("Clock \\w+ is not converted: .*" + reason);
  }

  @Test
  void aGatedMemoryIsStillOneBlock() {
    Built built =
        Built.verified(
            folder,
            """
        module top(input clk, en, we, input [7:0] a, d, output reg [7:0] q);
          reg [7:0] words [0:255];
          integer i;
          initial for (i = 0; i < 256; i = i + 1) words[i] = i;
          reg open = 0;
          always @* if (!clk) open = en;
          wire g = clk & open;
          always @(posedge g) if (we) words[a] <= d; else q <= words[a];
        endmodule
        """,
            "-c",
            Built.clock(folder, 20, ""));
    assertThat(built.cells("SB_RAM40_4K")).hasSize(1);
    assertThat(built.log()).contains("is converted");
  }

  @Test
  void aMarkedBlackBoxTakesTheGateOnItsEnable() {
    String source =
        """
        (* syn_black_box, syn_force_seq_prim *)
        module box((* syn_isclock, syn_gatedclk_clock_en = "ce" *) input c, input ce, d, output q); endmodule
        module top(input clk, en, d, output q); box u(.c(clk & en), .ce(1'b1), .d(d), .q(q)); endmodule
        """;
    Built built = Built.unchecked(folder, source, "--no-io", "-c", Built.clock(folder, 20, ""));
    assertThat(built.cells("box")).singleElement().asString().contains(".c(clk)", ".ce(en)");
    built =
        Built.unchecked(
            folder,
            source,
            "--no-io",
            "-c",
            Built.clock(folder, 20, ""),
            "--set",
            "fix_gated_and_generated_clocks=0");
    assertThat(built.cells("box")).singleElement().asString().doesNotContain(".c(clk)");
  }
}
