// Kept levels whose names clash in VHDL, with ports of odd ranges and one left open.
(* syn_hier = "fixed" *)
module Stage (input clk, input [0:0] in, input [4:1] d, D, output reg [2:5] q = 0, output unused);
  always @(posedge clk) if (in) q <= d + D;
  assign unused = ^d;
endmodule

(* syn_hier = "fixed" *)
module stage (input clk, input [3:0] d, output [3:0] q);
  Stage inner (.clk(clk), .in(d[0]), .d(d), .D(q), .q(q), .unused());
endmodule

module levels (input clk, input [3:0] d, output [3:0] q, output parity);
  wire [3:0] middle;
  stage first (clk, d, middle);
  Stage second (clk, d[1], middle, ~d, q, parity);
endmodule
