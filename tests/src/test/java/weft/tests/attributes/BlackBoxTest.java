package weft.tests.attributes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlackBoxTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a.cdc; define_directive {v:work.fifo(rtl)} {syn_black_box} {1}; 0
          a.cdc; define_directive {v:fifo} syn_black_box;                 0
          a.fdc; define_attribute {v:work.fifo} syn_black_box 1;          1
          """)
  void aFileMakesABoxOfAModuleWhateverItsBodyHolds(String file, String line, int warnings) {
    String design =
        """
        module fifo #(parameter WIDTH = 1) (input clk, input [WIDTH-1:0] d, output [WIDTH-1:0] q);
          defined_nowhere inner(clk, d, q);
        endmodule
        module top(input clk, input [3:0] d, output [3:0] q); fifo #(4) u(clk, d, q); endmodule
        """;
    Synthesis run = Synthesis.of(folder, design).with(file, line).run();
    assertThat(run.top().text("cells", "u", "type")).isEqualTo("fifo");
    assertThat(run.top().text("cells", "u", "parameters", "WIDTH")).endsWith("0100");
    assertThat(run.modules().keys("fifo", "attributes")).containsExactly("blackbox");
    assertThat(run.statuses("syn_black_box")).containsExactly("applied");
    assertThat(run.messages("TC114")).hasSize(warnings);
  }

  @Test
  void oneInstanceOfAModuleBecomesABox() {
    String design =
        """
        module part #(parameter N = 1) (input a, spare, output y, other); assign y = !a; endmodule
        module top(input a, output x, y, z);
          part one(.a(a), .y(x));
          part #(2) two(.a(a), .y(y)) /* synthesis syn_black_box */;
          part three(.a(a), .y(z));
        endmodule
        """;
    Synthesis run =
        Synthesis.of(folder, design)
            .with("a.fdc", "define_attribute i:three syn_black_box 1")
            .run();
    assertThat(run.count("part")).isEqualTo(2);
    assertThat(run.count("SB_LUT4")).isEqualTo(1);
    assertThat(run.top().keys("cells", "two", "parameters")).containsExactly("N");
    assertThat(run.modules().keys("part", "ports"))
        .containsExactlyInAnyOrder("a", "spare", "y", "other");
  }

  @Test
  void ofUnloadedBoxesOnlyThoseWithNoPruneRemain() {
    String design =
        """
        module box(input a, output y) /* synthesis syn_black_box */; endmodule
        module top(input a, b, output y);
          wire first, second;
          box goes(a, first), open_goes(.a(a), .y());
          box stays(a & b, second) /* synthesis syn_noprune=1 */;
          box named(.a(b));
          assign y = a;
        endmodule
        """;
    Synthesis run =
        Synthesis.of(folder, design).with("a.fdc", "define_attribute i:named syn_noprune 1").run();
    assertThat(run.top().keys("cells")).contains("stays", "named");
    assertThat(run.count("box")).isEqualTo(2);
    assertThat(run.count("SB_LUT4")).isEqualTo(1);
  }

  @Test
  void anEmptyModuleWithoutOutputsStaysOnlyIfAsked() {
    String design =
        """
        module monitor(input a);
          // synthesis translate_off
          always @(a) $display(a);
          // synthesis translate_on
        endmodule
        (* syn_black_box *) module analyser(input a); endmodule
        module top(input a, output y);
          monitor goes(a);
          (* syn_noprune *) monitor stays(a);
          analyser marked(a);
          assign y = a;
        endmodule
        """;
    Synthesis run = Synthesis.of(folder, design).run();
    assertThat(run.top().keys("cells")).containsExactlyInAnyOrder("stays", "marked");
    assertThat(run.statuses("translate_off")).containsExactly("applied");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (* black_box_tri_pins = "y[1:0]" *) | ''                  | 0
          ''                                  | (* syn_tristate *)  | 0
          ''                                  | ''                  | 1
          """)
  void onlyTristatePinsShareANet(String ofModule, String ofPort, int exitCode) {
    String design =
        """
        %s (* syn_black_box *) module box(input e, %s output [1:0] y); endmodule
        module top(input e, f, output z);
          wire [1:0] bus;
          box one(e, bus), two(f, bus);
          assign z = ^bus;
        endmodule
        """;
    Synthesis run = Synthesis.of(folder, design.formatted(ofModule, ofPort));
    assertThat(run.exitCode()).isEqualTo(exitCode);
    if (exitCode == 0) {
      Json cells = run.top().at("cells");
      assertThat(cells.texts("one", "connections", "y"))
          .hasSize(2)
          .isEqualTo(cells.texts("two", "connections", "y"));
    }
  }

  @Test
  void undrivenPinsAreTiedUnlessListed() {
    String design =
        """
        (* syn_black_box *) module box(input a, tied, floats, output y); endmodule
        module top(input a, output y);
          box u(.a(a), .y(y)) /* synthesis syn_unconnected_inputs="floats" */;
        endmodule
        """;
    Json pins = Synthesis.of(folder, design).run().top().at("cells", "u", "connections");
    assertThat(pins.keys()).containsExactly("a", "tied", "y");
    assertThat(pins.texts("tied")).containsExactly("0");
  }

  @Test
  void declaredBlocksComeOutOfTheBudget() {
    String design =
        """
        (* syn_black_box, syn_resources = "blockrams=%d" *) module box(input a, output y); endmodule
        (* syn_allowed_resources = "blockrams=2" *)
        module top(input clk, we, d, input [7:0] at, output y, output reg q);
          (* syn_ramstyle = "block_ram" *) reg words [0:255];
          always @(posedge clk) if (we) words[at] <= d; else q <= words[at];
          box u(d, y);
        endmodule
        """;
    assertThat(Synthesis.of(folder, design.formatted(1)).run().count("SB_RAM40_4K")).isEqualTo(1);
    assertThat(Synthesis.of(folder, design.formatted(2)).run().count("SB_RAM40_4K")).isZero();
  }

  @Test
  void declaredResourcesAndArcsCount() {
    String design =
        """
        module box(input clk /* synthesis syn_isclock=1 */, input d, output q);
          /* synthesis syn_black_box syn_resources="luts=500, regs=30, blockrams=2"
             syn_tsu1="d->clk=4" syn_tco1="clk->q=9" */
        endmodule
        module top(input clk, a, output y);
          wire between;
          box one(clk, a, between), two(clk, between, y);
        endmodule
        """;
    Json report =
        Synthesis.of(folder, design).with("a.sdc", "create_clock -period 10 clk").run().report();
    assertThat(report.text("resources", "lut", "used")).isEqualTo("1000");
    assertThat(report.text("resources", "block_ram", "used")).isEqualTo("4");
    assertThat(Double.parseDouble(report.at("clocks").items().getFirst().text("slack_ns")))
        .isBetween(-5.0, -3.0);
  }
}
