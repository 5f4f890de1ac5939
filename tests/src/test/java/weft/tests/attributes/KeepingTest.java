package weft.tests.attributes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeepingTest {
  private static final String TWO_COPIES =
      """
      module copies(input clk, a, b, output reg x, y);
        %s;
        assign one = a & b, two = a & b;
        always @(posedge clk) begin x <= one; y <= two; end
      endmodule
      module top(input clk, a, b, c, output [3:0] q);
        copies u(clk, a, b, q[0], q[1]), v(clk, a, c, q[2], q[3]);
      endmodule
      """;

  private static final String PROBED =
      """
      module inner(input clk, input [3:0] a, output y);
        reg [3:0] count %s;
        always @(posedge clk) count <= count + a;
        assign y = a[0];
      endmodule
      module top(input clk, input [3:0] a, output y); inner u(clk, a, y); endmodule
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reg a, b, c;                                                   | 1
          reg a, b, c /* synthesis syn_preserve=1 */;                    | 2
          reg a, b, c; // synthesis syn_preserve = 1                     | 2
          reg a /* synopsys SYN_PRESERVE="True" */, b, c /* pragma preserve */; | 3
          (* syn_preserve *) reg a, b, c;                                | 3
          (* syn_preserve = 2 > 3 *) reg a, b, c;                        | 1
          (* equivalent_register_removal = "no" *) reg a, b, c;          | 3
          (* dont_merge, syn_preserve = 0 *) reg a, b, c;                | 1
          (* syn_preserve = 0, dont_merge *) reg a, b, c;                | 1
          (* ASYNC_REG = "TRUE" *) reg a, b, c;                          | 3
          reg a, b, c; /* synthesis attribute syn_preserve of a is on */ | 2
          reg a, b, c; /* exemplar attribute b dont_merge true */        | 2
          """)
  void equalRegistersMergeUnlessPreserved(String declaration, int flipFlops) {
    String design =
        """
        module top(input clk, d, output [2:0] q);
          %s
          always @(posedge clk) begin a <= d; b <= d; c <= d; end
          assign q = {a, b, c};
        endmodule
        """;
    assertThat(Synthesis.of(folder, design.formatted(declaration)).run().flipFlops())
        .isEqualTo(flipFlops);
  }

  @Test
  void aPreservedRegisterGoesIfUnloadedAndAnUnprunedOneStays() {
    String design =
        """
        module top(input clk, d, output y);
          (* syn_preserve *) reg goes, constant = 0;
          (* syn_noprune *) reg stays;
          (* keep *) reg kept;
          reg named;
          always @(posedge clk) {goes, stays, kept, named, constant} <= {d, !d, y, stays, 1'b0};
          assign y = d ^ constant;
        endmodule
        """;
    Synthesis run =
        Synthesis.of(folder, design).with("a.fdc", "define_attribute i:named syn_noprune 1").run();
    assertThat(run.flipFlops()).isEqualTo(4);
    assertThat(run.top().keys("netnames"))
        .contains("stays", "kept", "named", "constant")
        .doesNotContain("goes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          wire one, two ; a.fdc ; ''                                           ; 2 ; ''
          (* syn_keep *) wire one, two ; a.fdc ; ''                                           ; 4 ; u.one u.two v.one v.two
          (* keep *) logic one, two ; a.fdc ; ''                                           ; 4 ; u.one u.two v.one v.two
          wire one, two ; a.cdc ; define_directive {n:work.copies|*} syn_keep 1 ; 4 ; u.one u.two v.one v.two
          wire one, two ; a.fdc ; define_attribute {n:u.one n:u.two} syn_keep 1 ; 3 ; u.one u.two
          (* syn_keep *) wire one, two ; a.fdc ; define_attribute {n:v.one n:v.two} syn_keep 0 ; 3 ; u.one u.two
          """)
  void keptCopiesKeepTheirLoadsApart(
      String declaration, String file, String line, int flipFlops, String names) {
    Synthesis run = Synthesis.of(folder, TWO_COPIES.formatted(declaration)).with(file, line).run();
    assertThat(run.flipFlops()).isEqualTo(flipFlops);
    for (String name : names.isEmpty() ? List.<String>of() : List.of(names.split(" "))) {
      assertThat(run.top().keys("netnames", name, "attributes")).contains("syn_keep");
    }
  }

  @ParameterizedTest
  @CsvSource({"'', 1", "(* syn_preserve *), 8", "(* ASYNC_REG = \"TRUE\" *), 8"})
  void aPreservedChainIsNotAbsorbed(String attribute, int flipFlops) {
    String design =
        """
        module top(input clk, d, output q);
          %s reg [7:0] chain;
          always @(posedge clk) chain <= {chain[6:0], d};
          assign q = chain[7];
        endmodule
        """;
    assertThat(Synthesis.of(folder, design.formatted(attribute)).on("xc7").run().flipFlops())
        .isEqualTo(flipFlops);
  }

  @Test
  void keptNetsOfAnyTypeSurviveUnloaded() {
    String design =
        """
        module top(input [1:0] a, b, output y);
          typedef struct packed { logic [1:0] low, high; } pair;
          (* syn_keep *) pair both;
          (* syn_keep *) logic [1:0] words [2];
          (* syn_keep *) wire tied = 1;
          assign both = {a & b, a | b}, words = '{a ^ b, ~a}, y = a[0];
        endmodule
        """;
    Synthesis run = Synthesis.of(folder, design).run();
    assertThat(run.top().keys("netnames")).contains("both", "words[0]", "words[1]", "tied");
    assertThat(run.count("SB_LUT4")).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "dbg[]" | dbg                   | 4
          1       | count_probe_1         | 4
          "dbg"   | dbg dbg_0 dbg_1 dbg_2 | 1
          "y[]"   | y_0                   | 4
          """)
  void aProbeIsANewOutput(String value, String ports, int width) {
    Synthesis run =
        Synthesis.of(folder, PROBED.formatted("/* synthesis syn_probe=" + value + " */")).run();
    assertThat(String.join(" ", run.top().keys("ports"))).isEqualTo("clk a y " + ports);
    Json port = run.top().at("ports", ports.split(" ", -1)[0]);
    assertThat(port.text("direction")).isEqualTo("output");
    assertThat(port.texts("bits")).hasSize(width);
    assertThat(run.flipFlops()).isEqualTo(4);
  }

  @Test
  void aProbeFromAConstraintFileTakesALocation() {
    String lines =
        """
        define_attribute {n:u.count[3:0]} syn_probe {dbg[]}
        define_attribute {n:u.count[3:0]} syn_loc {A1,A2,A3,A4}
        """;
    Synthesis run = Synthesis.of(folder, PROBED.formatted("")).with("a.fdc", lines).on("xc7").run();
    assertThat(run.file("top_edif.xdc")).contains("PACKAGE_PIN A1 [get_ports {dbg[3]}]");
  }

  @Test
  void referencesJoinNetsAcrossTheHierarchy() {
    String design =
        """
        module source(input [1:0] a); wire [1:0] value = ~a; endmodule
        module sink(output [1:0] y); wire [1:0] value; assign y = value; endmodule
        module top(input [1:0] a, output [1:0] x, y, z);
          source s(a);
          sink one(x), two(y), three(z);
        endmodule
        """;
    String line = "syn_connect_hrefs -readers {top.one.value top.two.value} -writer {top.s.value}";
    Synthesis run = Synthesis.of(folder, design).with("a.cdc", line).run();
    Json ports = run.top().at("ports");
    List<String> inverted =
        run.cells("SB_LUT4").stream()
            .map(cell -> cell.texts("connections", "O").getFirst())
            .toList();
    assertThat(ports.texts("x", "bits"))
        .isEqualTo(ports.texts("y", "bits"))
        .hasSameElementsAs(inverted);
    assertThat(ports.texts("z", "bits")).doesNotContainAnyElementsOf(inverted);
    assertThat(run.statuses("syn_connect_hrefs")).containsExactly("applied");

    Synthesis wrong =
        Synthesis.of(folder, design).with("a.cdc", line.replace("s.value", "s.valve"));
    assertThat(wrong.exitCode()).isEqualTo(1);
    assertThat(wrong.console()).contains("a.cdc:1", "top.s.valve");
  }
}
