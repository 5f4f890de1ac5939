// 100,000 cells in 160 levels of about 500 objects each, to measure the schematics on.
module tile (input clk, input [124:0] d, output reg [124:0] q);
  function [124:0] turned(input [124:0] value, input integer places);
    turned = value << places | value >> (125 - places);
  endfunction

  always @(posedge clk)
    q <= (d & turned(d, 1) | turned(d, 2) & turned(q, 1))
       ^ (turned(d, 3) & turned(q, 2) | turned(d, 5) & turned(q, 3))
       ^ (turned(d, 4) & turned(q, 5) | turned(d, 6) & turned(q, 7))
       ^ q;
endmodule

module row (input clk, input [124:0] d, output [124:0] q);
  wire [124:0] between [0:16];
  assign between[0] = d;
  assign q = between[16];
  genvar i;
  for (i = 0; i < 16; i = i + 1) begin : column
    tile u_tile (clk, between[i], between[i + 1]);
  end
endmodule

module tiles (input clk, input [124:0] d, output [124:0] q);
  wire [124:0] between [0:10];
  assign between[0] = d;
  assign q = between[10];
  genvar i;
  for (i = 0; i < 10; i = i + 1) begin : line
    row u_row (clk, between[i], between[i + 1]);
  end
endmodule
