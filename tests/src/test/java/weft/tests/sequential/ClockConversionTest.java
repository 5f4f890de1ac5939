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
  @CsvSource({"posedge, &, true", "negedge, &, false", "posedge, |, false", "negedge, |, true"})
  void aRegisterThatChangesWhileItsGateIsOpenIsWarnedOf(String edge, String gate, boolean warns) {
    String source =
        """
        module top(input clk, en, d, output reg q);
          reg open;
          always @(%s clk) open <= en;
          wire g = clk %s open;
          always @(posedge g) q <= d;
        endmodule
        """
            .formatted(edge, gate);
    source += warns ? "// Unproved because the gate's glitch is lost." : "";
    String log = Built.unchecked(folder, source, "-c", Built.clock(folder, 20, "")).log();
    assertThat(log.contains("SY131")).isEqualTo(warns);
  }

  @Test
  void aDividedClockStaysIfOneThatStaysReadsItsLoads() {
    String source =
        """
        module top(input clk, rst, input [3:0] d, output reg [3:0] q = 0, output slow);
          reg [1:0] divider = 0;
          reg [3:0] first = 0;
          always @(posedge clk) divider <= rst ? 0 : divider + 1;
          always @(negedge divider[0]) first <= d;
          always @(posedge divider[1]) q <= first;
          assign slow = divider[1];
        endmodule
        """;
    Trial trial = Trial.of("top", source, "-c", Built.clock(folder, 20, "")).withResetCycles(2);
    Built built = new Built(Equivalence.verify(trial, folder));
    assertThat(built.log()).contains("its loads are read on clock divider[1], which stays");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      'reg scan = 0; always @(negedge clk) scan <= d[2]; wire g = clk & (open | scan);'
      'wire outer = clk & open; reg inner; always @* if (!outer) inner = d[1]; wire g = outer & inner;'
      """)
  void latchesGoFromNestedGatesAndFromBehindLogic(String gates) {
    Built built = convert("always @* if (!clk) open = en; " + gates, "posedge", "--no-io");
    assertThat(built.cells("SB_LUT4")).noneMatch(lut -> lut.contains("(clk)"));
    assertThat(Set.copyOf(built.onPin("C"))).containsExactly("clk");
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
        // Unproved because only an attribute says what the box's pins do.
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
