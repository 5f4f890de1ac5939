// An arithmetic and logic unit with a registered result and flags.
module alu (
    input clk,
    input [3:0] op,
    input [23:0] a,
    input [23:0] b,
    output [23:0] y,
    output zero
);
  reg [23:0] result = 0;
  reg [23:0] value;
  always @*
    case (op)
      4'd0: value = a + b;
      4'd1: value = a - b;
      4'd2: value = a & b;
      4'd3: value = a | b;
      4'd4: value = a ^ b;
      4'd5: value = a << b[4:0];
      4'd6: value = $signed(a) >>> b[4:0];
      4'd7: value = {23'd0, $signed(a) < $signed(b)};
      4'd8: value = {23'd0, a < b};
      default: value = b;
    endcase
  always @(posedge clk) result <= value;
  assign y = result;
  assign zero = result == 0;
endmodule
