package weft.verilog;

import static org.assertj.core.api.Assertions.assertThat;
import static weft.verilog.Sources.cells;
import static weft.verilog.Sources.number;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.elaborate.LanguageStandard;
import weft.netlist.Cell;
import weft.netlist.Design;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.netlist.Value;
import weft.netlist.sim.Simulator;

/** The preprocessor and the parser. */
class TextTest {
  @TempDir Path folder;

  @Test
  void macrosTakeArgumentsPasteAndStringify() {
    Simulator simulator =
        new Sources(folder)
            .unlisted("inc/Defs.svh", "`define WIDTH 8\n`define PICK(a, b = 8'd2) (a) + \\\n (b)\n")
            .systemVerilog(
                """
                `include "defs.svh"
                `define JOIN(x, y) x``_``y
                `define TEXT(x) `"x`"
                `define SUFFIX out
                module top(output [`WIDTH-1:0] `JOIN(sum, out), text_`SUFFIX, line);
                `ifdef WEFT
                  assign sum_out = `PICK(`PICK(`WIDTH'h10), `EXTRA);
                `elsif synthesis
                  not Verilog at all "
                `endif
                  assign text_out = `TEXT(`WIDTH);
                  assign line = `__LINE__;
                endmodule
                """)
            .with(
                options ->
                    options
                        .includeFolders(List.of(folder.resolve("inc")))
                        .defines(Map.of("EXTRA", "3")))
            .simulator()
            .settle();
    assertThat(number(simulator, "sum_out")).isEqualTo(0x15);
    assertThat(number(simulator, "text_out")).isEqualTo('8');
    assertThat(number(simulator, "line")).isEqualTo(12);
  }

  @Test
  void macrosReachLaterFilesOnlyInOneCompilationUnit() {
    String user = "module top(output y);\nassign y = `ONE;\nendmodule";
    new Sources(folder).verilog("`define ONE 1").verilog(user).design();
    Sources apart =
        new Sources(folder)
            .verilog("`define ONE 1")
            .verilog(user)
            .with(options -> options.multiFileCompilationUnit(false));
    assertThat(apart.errors()).containsExactly("VP102:2");
  }

  @Test
  void independentSyntaxErrorsAreAllReported() {
    Sources sources =
        new Sources(folder)
            .verilog(
                """
                module top(input a, output reg y);
                  wire w = a +;
                  always @* begin
                    y = a
                    y = (a;
                  end
                  assign = 1;
                endmodule
                """);
    assertThat(sources.errors()).containsExactly("VS101:2", "VS101:4", "VS101:5", "VS101:7");
  }

  @Test
  void verilogFileFallsBackToSystemVerilogUnlessItsStandardIsStated() {
    String text = "module top(input logic a, output logic y);\nalways_comb y = a;\nendmodule";
    Sources lenient = new Sources(folder).verilog(text);
    lenient.design();
    assertThat(lenient.warnings()).containsExactly("VS108:1");
    Sources strict =
        new Sources(folder)
            .verilog(text)
            .with(options -> options.verilogStandard(LanguageStandard.VERILOG_2001));
    assertThat(strict.errors()).first().isEqualTo("VS101:1");
  }

  @Test
  void fileIsGivenUpAfterManyErrors() {
    Sources sources =
        new Sources(folder)
            .verilog("module top(output y);\n" + "assign y = '0;\n".repeat(50) + "endmodule")
            .with(options -> options.verilogStandard(LanguageStandard.VERILOG_2001));
    assertThat(sources.errors()).hasSize(20).allMatch(error -> error.startsWith("VS107"));
  }

  @Test
  void laterKeywordsAreNamesInVerilog() {
    Simulator simulator =
        new Sources(folder)
            .verilog(
                "module top(input [3:0] bit, logic, output [3:0] do,); assign do = bit--logic; endmodule")
            .simulator();
    assertThat(number(simulator.set("bit", 3).set("logic", 4).settle(), "do")).isEqualTo(7);
  }

  @Test
  void testBenchCodeAddsNoCells() {
    String plain =
        "module top(input clk, a, b, output logic y); always_ff @(posedge clk) y <= a & b; %s endmodule";
    String extras =
        """
        class Packet #(int N = 4) extends Base; rand bit [N-1:0] data; int q[$];
          constraint light { data dist {0 := 1, [1:3] :/ 2}; }
          function new(); super.new(); q.push_back(1); endfunction
          extern virtual task run();
        endclass
        sequence pair(x); x ##[1:3] (b, $display("hit")) [*2]; endsequence
        property follows; @(posedge clk) disable iff (!a) pair(a) |=> not (y throughout b[->1]); endproperty
        held: assert property (follows) else $error("broken");
        covergroup seen @(posedge clk); coverpoint a { bins one = {1}; } endgroup
        default clocking main @(posedge clk); endclocking
        specify (a => y) = (1, 2); endspecify
        final $display("done");
        // synthesis translate_off
        always @(posedge clk) y <= $random;
        // synthesis translate_on
        """;
    assertThat(
            cells(
                new Sources(folder).systemVerilog(plain.formatted(extras)).design().top(),
                Cell.class))
        .isEqualTo(
            cells(
                new Sources(folder).systemVerilog(plain.formatted("")).design().top(), Cell.class));
  }

  @Test
  void attributesOfEveryFormReachTheirObjects() {
    Design design =
        new Sources(folder)
            .verilog(
                """
                module inner(input a, output y); assign y = a; endmodule
                module top(input clk /* synthesis LOC="J3" */, input d, // synthesis syn_useioff=1
                           output y);
                  // synthesis syn_hier="hard"
                  // synthesis attribute ram_style of second is block
                  // synthesis tools may preserve this sentence
                  (* syn_keep *) wire first, second;
                  reg other, q /* synthesis syn_preserve=1 syn_maxfan=8 */;
                  assign first = d, second = first;
                  always @(posedge clk) q <= second;
                  inner u(q, y); // synthesis syn_noprune
                endmodule
                """)
            .design();
    Netlist top = design.top();
    assertThat(top.header().attributes().all()).extracting("name").containsExactly("syn_hier");
    assertThat(top.port("clk").origin().attributes().find("loc").value()).isEqualTo(Value.of("J3"));
    assertThat(top.port("d").origin().attributes().isOn("syn_useioff")).isTrue();
    assertThat(top.names())
        .filteredOn(name -> !name.origin().attributes().all().isEmpty())
        .extracting(name -> name.origin().name() + name.origin().attributes().all().size())
        .contains("first1", "second2", "q2")
        .noneMatch(name -> name.startsWith("other"));
    assertThat(cells(top, Cell.Keep.class)).hasSize(2);
    for (int index = 0; index < top.cellCount(); index++) {
      assertThat(top.origin(index).span()).isNotNull();
      assertThat(top.origin(index).attributes().forbidsPruning())
          .isEqualTo(top.cell(index) instanceof Instance);
    }
  }
}
