// Eight registers with two read ports that have no clock.
module register_file (
    input clk,
    input we,
    input [2:0] wa,
    input [2:0] ra,
    input [2:0] rb,
    input [7:0] d,
    output [7:0] a,
    output [7:0] b
);
  reg [7:0] registers[0:7];
  integer i;
  initial for (i = 0; i < 8; i = i + 1) registers[i] = 0;
  always @(posedge clk) if (we) registers[wa] <= d;
  assign a = registers[ra];
  assign b = registers[rb];
endmodule
