package weft.lint.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.lint.Runs;
import weft.lint.report.Finding;

/** The rules under parameters, generate blocks, packages, structures and interfaces. */
final class VerilogRulesTest {
  @TempDir Path folder;

  @Test
  void takesWidthsFromPackagesStructuresAndInterfaces() {
    Marked.check(
        folder,
        "a.sv",
        """
        package p;
          localparam int W = 6;
          localparam logic [1:0] BIG = 7; // <- literal-overflow
          typedef struct packed {logic [W-1:0] wide; logic signed [2:0] narrow;} word_t;
          function automatic logic [2:0] low(input word_t w);
            return w.wide; // <- width-trunc
          endfunction
        endpackage
        interface link #(parameter int N = 1);
          logic [N-1:0] data;
          modport sink(input data);
        endinterface
        module reader(link.sink bus, output logic [3:0] q, output logic top);
          assign q = bus.data; // <- width-trunc
          assign top = bus.data[6]; // <- index-range
        endmodule
        module a import p::*; (input word_t w, output word_t v, output logic [3:0] q, output logic [2:0] f);
          link #(W) bus();
          assign bus.data = w.wide;
          assign v = '{wide: w.wide, narrow: w.wide}; // <- width-trunc
          assign f[0] = w.narrow < w.wide; // <- sign-mix
          assign f[1] = w.wide > 63; // <- const-compare
          reader u(.bus, .q, .top(f[2]));
        endmodule
        """);
  }

  @Test
  void leavesCommonIdiomsAlone() {
    Marked.check(
        folder,
        "a.sv",
        """
        module a #(parameter int N = 8, LOW = 0, FAST = 0) (
            input logic clk, input logic [N-1:0] d, input logic [2:0] s,
            output logic [3:0] count, half, output logic [N-1:0] up, gray, output logic [3:0] f);
          function automatic int ceil_div(int x, int y);
            int n = 0;
            while (x > 0) begin x -= y; n++; end
            return n + x / y;
          endfunction
          localparam logic [3:0] STEP = ceil_div(N, 3);
          logic [N-1:0] unused_copy, seen;
          assign unused_copy = d;
          assign seen = d;
          assert property (@(posedge clk) seen != 0);
          always_ff @(posedge clk) begin
            logic [3:0] next;
            next = count + STEP + 1;
            count <= next == 9 ? '0 : s == 0 ? -1 : next;
          end
          assign half = d >> 4 | d % 16 | d & 8'h0f;
          always_comb begin
            for (int i = 0; i < N; i++) up[i] = i > 0 ? d[i - 1] : 1'b0;
            f[0] = 1'b0;
            for (int i = 0; i < N && !f[0]; i++) f[0] = d[i];
          end
          for (genvar g = 0; g < N; g++) begin : bits
            if (g == N - 1) assign gray[g] = d[g];
            else assign gray[g] = d[g] ^ d[g + 1];
          end
          assign f[1] = s >= LOW && s < N & d[0];
          assign f[2] = FAST && d[N];
          if (FAST) always_comb f[3] = d[0];
          else always_ff @(posedge clk) f[3] <= d[0];
        endmodule
        """);
  }

  @Test
  void namesOnlyTheInstancesWhoseParametersShowTheDefect() {
    List<Finding> findings =
        new Runs(folder)
            .source(
                "a.v",
                """
        module inner #(parameter W = 4) (input [W-1:0] d, output [3:0] q);
          assign q = d;
        endmodule
        module a(input [7:0] d, output [3:0] x, y, z);
          inner u0(d[3:0], x);
          inner #(8) u1(d, y);
          inner #(8) u2(d, z);
        endmodule
        """)
            .only("width-trunc")
            .findings();
    assertThat(findings).hasSize(1);
    assertThat(findings.getFirst().object()).isEqualTo("q");
    assertThat(findings.getFirst().instances()).containsExactly("a.u1", "a.u2");
  }

  @Test
  void seesUnitsAndBranchesThatNoTopReaches() {
    Marked.check(
        folder,
        "a.v",
        """
        module spare(input [7:0] d, input e, output reg [3:0] q, output r); // <- undriven
          wire idle; // <- unused-signal
          always @(e) q = e ? d : 4'd0; // <- sens-missing width-trunc
        endmodule
        module a #(parameter ON = 0) (input [7:0] d, input e, output [3:0] q, output reg r);
          if (ON) begin : on
            spare u(.d(d), .e(e), .q(q), .r());
            always @* casex (d) default: r = 0; endcase // <- casex
          end else begin : off
            assign q = d[3:0];
            always @* r = 0;
          end
        endmodule
        """);
  }

  @Test
  void comparesTheItemsOfEveryKindOfCase() {
    Marked.check(
        folder,
        "a.sv",
        """
        module a(input logic [2:0] s, input logic signed [1:0] t, output logic [4:0] q);
          always_comb begin
            q = '0;
            case (s) inside
              [0:3], 3'b1?0: q[0] = 1;
              3'b?10: q[0] = 0; // <- case-overlap
              5, 7: ;
            endcase
            case (t)
              -2, -1, 0, 1: q[1] = 1;
              2: q[1] = 0; // <- const-compare
            endcase
            case (1'b1)
              s[0]: q[2] = 1;
              s[1]: q[2] = 0;
            endcase
            case ({1'b0, s[0]})
              2'b00, 2'b01: q[3] = s[1];
            endcase
            case (s) // <- case-incomplete
              3'b1??: q[4] = 1; // <- x-compare
            endcase
          end
        endmodule
        """);
  }

  @Test
  void comparesSensitivityListsBitByBit() {
    Marked.check(
        folder,
        "a.v",
        """
        module a(input [2:0] d, input e, output reg [3:0] q);
          reg both;
          always @(d[0]) q[0] = d[0] ^ d[1]; // <- sens-missing
          always @(d[1:0]) q[1] = ^d; // <- sens-missing
          always @(d[1:0] or d[2]) q[2] = ^d;
          always @(d or e) begin
            both = d[0] & e;
            q[3] = both;
          end
        endmodule
        """);
  }

  @Test
  void findsAMissingDriverUnderTheParametersInUse() {
    Marked.check(
        folder,
        "a.v",
        """
        module a #(parameter ON = 0) (input d, input [1:0] s, output [2:0] q);
          wire maybe; // <- undriven
          reg [1:0] rom [0:3]; // <- undriven
          reg started = 1'b1;
          tri1 pulled;
          if (ON) assign maybe = d;
          assign q = {maybe & started & pulled, rom[s]};
        endmodule
        """);
  }
}
