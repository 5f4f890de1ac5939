package weft.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Wrong, unsynthesizable and absurd input ends in a located error. */
class RefusalTest {
  @TempDir Path folder;

  private static String inModule(String items) {
    return "module top(input clk, a, output logic y);\n" + items + "\nendmodule\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      commentCharacter = '%',
      quoteCharacter = '~',
      textBlock =
          """
          VE104 # trireg t;
          VE104 # tran (y, a);
          VE104 # rnmos (y, a, clk);
          VE104 # real r; always @* r = a;
          VE104 # event e; always @(e) y = a;
          VE104 # always @* wait (a) y = 1;
          VE104 # always @(a) deassign y;
          VE104 # always @(a) release y;
          VM113 # always @(posedge clk or a) y <= a;
          PR101 # always @(posedge clk) y <= a; always @(negedge clk) y <= 0;
          PR104 # always @(posedge clk or posedge a) y <= 1;
          PR105 # always @(posedge clk or negedge clk) y <= a;
          VE104 # std::process p; wire w = p;
          VE104 # class c; static int n; endclass wire w = c::n;
          VE104 # class c; endclass c h; always @* h = new;
          VE104 # int q[$]; assign y = q[0];
          VE104 # int d[]; assign y = d[0];
          VE104 # int m[string]; assign y = m["a"];
          VE104 # union tagged { int i; void v; } u; assign y = u.i;
          VE104 # import "DPI-C" function int f(); assign y = f();
          VE104 # always @* fork y = a; join_none
          VE104 # wire bit w;
          VE101 # assign y = missing;
          VE102 # logic t; logic t;
          VE103 # localparam P = Q, Q = P;
          VE107 # wire [a:0] w;
          VE112 # wire [3:0] w; assign y = w[0:1];
          VE117 # wire w; always @* w = a;
          VE121 # if (1) $error("no");
          VE124 # logic [7:0] m [4]; initial $readmemh("absent.hex", m);
          VM101 # absent u(a);
          VM117 # for (genvar i = 0; i < 2; i = i) begin end
          VM118 # defparam u.P = 1;
          EH107 # top again(clk, a, y);
          VE109 # wire [2000000000:0] w;
          VE109 # logic [1023:0] m [1000000][1000000];
          VE109 # assign y = {1000000000{a}};
          VS105 # assign y = 999999999999'd1;
          VE118 # int n; always @* begin y = 0; while (n != 0 || a) y = !y; end
          VE118 # initial while (1);
          VE118 # function automatic f(int n); return f(n + 1); endfunction assign y = f(0);
          VP102 # assign y = `UNDEFINED;
          VP105 # // synthesis translate_off
          """)
  void refusesAtItsLine(String id, String items) {
    assertThat(new Sources(folder).systemVerilog(inModule(items)).errors())
        .containsExactly(id + ":2");
  }

  static Stream<Arguments> hostileFiles() {
    StringBuilder doubling = new StringBuilder("`define M0 a a\n");
    for (int level = 1; level < 60; level++) {
      doubling.append("`define M%d `M%d `M%d\n".formatted(level, level - 1, level - 1));
    }
    return Stream.of(
        Arguments.of("EH104", ""),
        Arguments.of("VS101", "module top(input a, output y);\n  assign y = (a &"),
        Arguments.of("VP101", "module top; /* never closed"),
        Arguments.of("VP105", "`ifdef A\nmodule top; endmodule"),
        Arguments.of("VP107", "`include \"f0.sv\"\n`include \"f0.sv\""),
        Arguments.of("VP108", "`define A `B\n`define B `A\n`A"),
        Arguments.of("VP109", doubling + "`M59"),
        Arguments.of("VS103", inModule("assign y = " + "(".repeat(100_000) + "a;")),
        Arguments.of("VS103", inModule("always @* " + "begin ".repeat(100_000))),
        Arguments.of("VS104", inModule("assign y = a" + " ^ a".repeat(200_000) + ";")),
        Arguments.of("EH108", "module top #(N = 0); top #(N + 1) a(), b(); endmodule"),
        Arguments.of(
            "VM126", "interface ring; ring inner(); endinterface module top; ring r(); endmodule"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("hostileFiles")
  void refusesWholeFiles(String id, String text) {
    assertThat(new Sources(folder).systemVerilog(text).errors())
        .first()
        .asString()
        .startsWith(id + ":")
        .doesNotEndWith(":0");
  }

  @Test
  void independentErrorsAreAllReported() {
    Sources sources =
        new Sources(folder)
            .systemVerilog(
                inModule("wire w = one;\nalways @* begin y = two;\ny = three; end\nabsent u();"));
    assertThat(sources.errors())
        .containsExactlyInAnyOrder("VE101:2", "VE101:3", "VE101:4", "VM101:5");
  }

  @Test
  void modportDirectionsAreChecked() {
    Sources sources =
        new Sources(folder)
            .systemVerilog(
                "interface i; logic v; modport m(input v); endinterface\nmodule top(i.m p); assign p.v = 1; endmodule");
    assertThat(sources.errors()).containsExactly("VE117:2");
  }
}
