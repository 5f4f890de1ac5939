package weft.tests.timing;

/**
 * Small designs whose logic is one LUT deep, so that a slack is a little under the time there is.
 */
final class Designs {
  /** The only paths between registers are those from a to b. */
  static final String PIPE =
      """
      module top(input clk, input [1:0] d, output q);
        reg [1:0] a;
        reg b;
        always @(posedge clk) begin
          a <= d;
          b <= a[0] ^ a[1];
        end
        assign q = b;
      endmodule
      """;

  static final String PIPE_CLOCK = "create_clock -name sys -period 100 [get_ports clk]\n";

  /** The only path between registers leads from one clock to the other. */
  static final String CROSSING =
      """
      module top(input clk_a, clk_b, d, output reg q);
        reg a;
        always @(posedge clk_a) a <= d;
        always @(posedge clk_b) q <= ~a;
      endmodule
      """;

  static final String CROSSING_CLOCKS =
      """
      create_clock -name slow -period 100 [get_ports clk_a]
      create_clock -name fast -period 40 [get_ports clk_b]
      """;

  /** A register halves the clock for another. */
  static final String DIVIDED =
      """
      module halver(input clk, output out);
        reg half = 0;
        always @(posedge clk) half <= ~half;
        assign out = half;
      endmodule
      module top(input clk, output reg q);
        wire slow;
        halver u_div(clk, slow);
        always @(posedge slow) q <= ~q;
      endmodule
      """;

  /** Two levels of instances, in a generate block, behind one source register. */
  static final String NESTED =
      """
      module stage(input clk, in, other, output out);
        reg [3:0] count;
        always @(posedge clk) count <= {count[2:0], in ^ other};
        assign out = count[3];
      endmodule
      module lane(input clk, in, other, output out);
        stage s(clk, in, other, out);
      endmodule
      module top(input clk, d, input [7:4] bus, output [1:0] q);
        reg source;
        always @(posedge clk) source <= d;
        genvar i;
        for (i = 0; i < 2; i = i + 1) begin : g
          lane u(clk, source, bus[4 + i], q[i]);
        end
      endmodule
      """;

  private Designs() {}
}
