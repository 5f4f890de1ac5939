package weft.tests.attributes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Outcome;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

class HierarchyTest {
  /** Half of the stage's flip-flops take a constant, and the top has a twin of the other half. */
  private static final String STAGE =
      """
      %s module stage(input clk, input [3:0] d, output reg [3:0] q = 0, output odd);
        always @(posedge clk) q <= d;
        assign odd = ^q;
      endmodule
      module top(input clk, input [1:0] a, output [3:0] y, output reg [1:0] twin = 0);
        stage u(.clk(clk), .d({2'b0, a}), .q(y), .odd());
        always @(posedge clk) twin <= a;
      endmodule
      """;

  /** Everything that makes a wire cross an edge in some other way than from port to port. */
  private static final String AWKWARD =
      """
      (* syn_hier = "KIND" *)
      module NAME_leaf #(parameter STEP = 1) (
          input clk, input [3:0] a, b, input en, output [3:0] through, output [1:0] fixed_value,
          output reg [3:0] sum = 0, output [3:0] again, output [0:3] word, output maybe);
        reg [3:0] store [0:15];
        reg [3:0] read = 0;
        integer i;
        initial for (i = 0; i < 16; i = i + 1) store[i] = i;
        always @(posedge clk) begin
          if (en) sum <= sum + (a ^ b) + STEP;
          if (en) store[a] <= sum; else read <= store[b];
        end
        assign through = b, fixed_value = 2'b10, again = sum, word = read;
        assign maybe = en ? a[0] : 1'bz;
      endmodule
      module NAME_soft(input clk, input [3:0] a, output [3:0] y, output z);
        NAME_leaf #(3) inner(.clk(clk), .a(a), .b(y), .en(a[1]), .sum(y), .maybe(z));
      endmodule
      (* syn_hier = "hard" *) module NAME_wires(input [1:0] a, output [1:0] y);
        assign y = {a[0], a[1]};
      endmodule
      (* syn_hier = "KIND" *)
      module NAME_middle(input clk, input [3:0] a, input unused, output [3:0] y, output z);
        wire [3:0] w;
        NAME_soft s(clk, a, w, z);
        assign y = w & ~a;
      endmodule
      module NAME(input clk, input [3:0] a, b, input e, output [3:0] p, q, r, s, t, v,
                  output [1:0] k, x, output z, bus);
        NAME_leaf one(clk, a, a, e, p, k, q, r, s, bus);
        NAME_leaf two(.clk(clk), .a({2'b01, b[1:0]}), .b(q), .en(!e), .sum(t), .maybe(bus));
        NAME_middle three(clk, b ^ p, e, v, z);
        NAME_wires four(k ^ a[1:0], x);
      endmodule
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (* syn_hier = "soft" *)            | 2 | false
          (* syn_hier = "remove" *)          | 2 | false
          (* syn_hier = "flatten" *)         | 2 | false
          (* syn_hier = "firm" *)            | 4 | true
          (* syn_hier = "Hard" *)            | 4 | true
          (* syn_hier = "flatten,hard" *)    | 4 | true
          (* keep_hierarchy = "yes" *)       | 4 | true
          (* syn_hier = "fixed" *)           | 6 | true
          (* syn_hier = "macro" *)           | 6 | true
          (* dont_touch = "true" *)          | 6 | true
          """)
  void eachKindOfEdgeLetsItsOwnShareAcross(String attribute, int flipFlops, boolean isKept) {
    Synthesis run = Synthesis.of(folder, STAGE.formatted(attribute)).run();
    assertThat(run.flipFlops()).isEqualTo(flipFlops);
    assertThat(run.modules().keys("stage", "ports"))
        .isEqualTo(isKept ? List.of("clk", "d", "q", "odd") : List.of());
    assertThat(run.file("top.v").contains("module stage")).isEqualTo(isKept);
    assertThat(run.file("top.edf").contains("(cell stage")).isEqualTo(isKept);
    assertThat(run.messages("AT.*")).isEmpty();
  }

  @Test
  void aFixedModuleDoesNotKnowItsConstants() {
    Json stage =
        Synthesis.of(folder, STAGE.formatted("(* syn_hier = \"fixed\" *)"))
            .run()
            .modules()
            .at("stage");
    List<String> data = new ArrayList<>();
    stage
        .at("cells")
        .fields()
        .values()
        .forEach(cell -> data.addAll(cell.texts("connections", "D")));
    assertThat(data).containsExactlyInAnyOrderElementsOf(stage.texts("ports", "d", "bits"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a.fdc; define_attribute {v:work.stage} syn_hier {fixed}
          a.fdc; define_attribute {i:u} {syn_hier} {fixed}
          a.fdc; define_attribute [find -hier -inst u] syn_hier fixed
          a.sdc; foreach cell [get_cells u] { define_attribute $cell syn_hier fixed }
          a.cdc; define_directive {v:work.stage} {syn_hier} {fixed}
          a.cdc; define_directive {i:top|u} dont_touch 1
          """)
  void filesSetEdgesAndBeatTheSource(String file, String line) {
    Synthesis run =
        Synthesis.of(folder, STAGE.formatted("(* syn_hier = \"soft\" *)")).with(file, line).run();
    assertThat(run.flipFlops()).isEqualTo(6);
    assertThat(run.statuses("syn_hier")).first().isEqualTo("ignored");
    assertThat(run.report().at("attributes").items()).hasSize(2);
  }

  @Test
  void anEdgeThatOnlyAFilterFindsIsReportedAsUnmet() {
    String line = "define_attribute [find -inst * -filter {@name == u}] syn_hier hard";
    Synthesis run = Synthesis.of(folder, STAGE.formatted("")).with("a.fdc", line).run();
    assertThat(run.messages("AT106")).singleElement().asString().contains("a.fdc:1", "by its name");
    assertThat(run.statuses("syn_hier")).containsExactly("ignored");
  }

  @Test
  void lookingAheadRepeatsNoEffectAndEnds() {
    String script =
        """
        set home [file dirname [info script]]
        set log [open $home/log.txt a]; puts $log once; close $log
        file copy $home/a.fdc $home/copy.txt
        foreach_in_collection cell [get_cells u] { define_attribute $cell syn_hier fixed }
        while {[sizeof_collection [get_ports clk]] != 1} {}
        """;
    Synthesis run = Synthesis.of(folder, STAGE.formatted("")).with("a.fdc", script).run();
    assertThat(run.flipFlops()).isEqualTo(6);
    assertThat(run.file("log.txt")).isEqualTo("once\n");
  }

  @Test
  void aFlatNetlistStillHonoursEdges() {
    Synthesis run =
        Synthesis.of(folder, STAGE.formatted("(* syn_hier = \"fixed\" *)"))
            .with("a.fdc", "define_global_attribute syn_netlist_hierarchy 0")
            .run();
    assertThat(run.flipFlops()).isEqualTo(6);
    assertThat(run.modules().keys()).containsExactly("top");
    assertThat(run.file("top.edf")).containsOnlyOnce("(contents");
  }

  @Test
  void equalInstancesShareAModuleAndUnreadOnesGo() {
    String design =
        """
        (* syn_hier = "hard" *) module part(input clk, a, b, output reg q);
          always @(posedge clk) q <= a ^ b;
        endmodule
        module top(input clk, a, b, c, output x, y, z);
          part one(clk, a, b, x), two(clk, b, c, y), tied(clk, c, 1'b0, z), unread(clk, a, c, );
          (* syn_noprune *) part stays(clk, a, c, );
        endmodule
        """;
    Synthesis run = Synthesis.of(folder, design).run();
    Json cells = run.top().at("cells");
    assertThat(cells.text("one", "type"))
        .isEqualTo(cells.text("two", "type"))
        .isNotEqualTo(cells.text("tied", "type"));
    assertThat(cells.keys()).contains("stays").doesNotContain("unread");
    assertThat(run.modules().keys(cells.text("one", "type"), "ports"))
        .containsExactly("clk", "a", "b", "q");
    assertThat(run.cells("SB_GB")).hasSize(1);
    assertThat(run.file("top.areasrr")).contains("instance top.one");
  }

  @Test
  void constraintsAndTimingSeeOneDesign() {
    String constraints =
        """
        create_clock -period 10 [get_ports clk]
        set_output_delay 1 -clock clk [get_ports y]
        set_input_delay 1 -clock clk [get_ports a]
        set_false_path -to {i:u.q[1]}
        set_multicycle_path 2 -through {t:u.q[0]}
        """;
    Synthesis run =
        Synthesis.of(folder, STAGE.formatted("(* syn_hier = \"hard\" *)"))
            .with("a.sdc", constraints)
            .run();
    assertThat(run.report().at("clocks").items()).hasSize(1);
    assertThat(run.messages("TC.*")).isEmpty();
    assertThat(run.file("top_sdc.sdc")).contains("[get_cells {u/q_reg[1]}]");
  }

  @Test
  void aMacroIsAnEmptyBoxOnlyForTheVendorTool() {
    String design =
        """
        %s module core(input a, b, output y);
          SB_LUT4 #(.LUT_INIT(16'h0008)) gate(.I0(a), .I1(b), .I2(1'b0), .I3(1'b0), .O(y));
          wire unread;
          SB_LUT4 #(.LUT_INIT(16'h0001)) spare(.I0(a), .I1(b), .I2(1'b0), .I3(1'b0), .O(unread));
        endmodule
        module top(input a, output y); core u(a, 1'b1, y); endmodule
        """;
    Synthesis run = Synthesis.of(folder, design.formatted("(* syn_macro *)")).run();
    assertThat(run.modules().keys("core", "cells")).containsExactlyInAnyOrder("gate", "spare");
    assertThat(run.file("top.edf")).contains("(cell core").doesNotContain("SB_LUT4");
    Synthesis written =
        Synthesis.of(folder, design.formatted("(* syn_macro, syn_user_instance *)")).run();
    assertThat(written.file("top.edf")).contains("(instance gate", "(instance spare");
  }

  @Test
  void modulesAreRenamed() {
    String directives =
        """
        define_directive {v:part} syn_rename_module {piece}
        define_directive {i:work.top|two} syn_unique_inst_module {special}
        define_directive {v:box} syn_rename_module {crate}
        """;
    String design =
        """
        // Unproved because a black box under another name is another box.
        module part(input a, output y); assign y = !a; endmodule
        (* syn_black_box *) module box(input a, output y); endmodule
        (* xc_use_keep_hierarchy *) module top(input a, output x, y, z);
          part one(a, x), two(a, y);
          box three(a, z);
        endmodule
        """;
    Synthesis run = Synthesis.of(folder, design).with("a.cdc", directives).run();
    assertThat(run.modules().keys()).containsExactlyInAnyOrder("top", "piece", "special", "crate");
    assertThat(run.file("top.edf")).contains("(cell piece", "(cell special", "(cell crate");
    assertThat(run.modules().text("piece", "attributes", "KEEP_HIERARCHY")).isEqualTo("TRUE");
  }

  @Test
  void nothingIsRenamedAfterTheTop() {
    String design =
        """
        (* syn_black_box, syn_rename_module = "top" *) module box(input a, output y); endmodule
        module top(input a, output y); box u(a, y); endmodule
        """;
    Synthesis run = Synthesis.of(folder, design).run();
    assertThat(run.top().text("cells", "u", "type")).isEqualTo("box");
    assertThat(run.statuses("syn_rename_module")).containsExactly("ignored");
  }

  @Test
  void keptLevelsSimulateLikeTheirSource() {
    List<Trial> trials = new ArrayList<>();
    for (String family : List.of("ice40", "xc7", "lut4")) {
      for (String kind : List.of("hard", "fixed")) {
        String name = kind + "_" + family;
        trials.add(
            Trial.of(
                name, AWKWARD.replace("NAME", name).replace("KIND", kind), "--family", family));
      }
    }
    for (Outcome outcome : Equivalence.run(trials, Synthesizer::weft, folder)) {
      assertThat(outcome.matches()).as("%s", outcome).isTrue();
      assertThat(outcome.isVacuous()).isFalse();
    }
  }

  @Test
  void nextpnrPlacesKeptLevelsAndFindsTheirClocks() {
    String pad =
        """
        (* syn_hier = "hard" *) module pad(inout pin, input d, e, output q);
          SB_IO #(.PIN_TYPE(6'b101001)) io(.PACKAGE_PIN(pin), .D_OUT_0(d), .OUTPUT_ENABLE(e), .D_IN_0(q));
        endmodule
        module top(input clk, input [3:0] a, b, input e, output [3:0] t, v, output z, q, inout pin);
          core u(.clk(clk), .a(a), .b(b), .e(e), .t(t), .v(v), .z(z));
          pad p(pin, a[0], e, q);
        endmodule
        """;
    String design = AWKWARD.replace("NAME", "core").replace("KIND", "fixed") + pad;
    Synthesis run = Synthesis.of(folder, design).with("a.sdc", "create_clock -period 50 clk").run();
    assertThat(run.modules().keys("pad", "ports")).containsExactly("pin", "d", "e", "q");
    String command =
        "nextpnr-ice40 --hx8k --package ct256 --json top.json --pcf top_clocks.pcf --pcf-allow-unconstrained";
    assertThat(Tools.run(run.folder(), List.of(command.split(" ")))).contains("PASS at 20.00 MHz");
  }
}
