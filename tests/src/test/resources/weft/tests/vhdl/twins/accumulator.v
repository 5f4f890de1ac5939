// A pipelined multiply-accumulate with a saturated result.
module accumulator (
    input clk,
    input rst,
    input enable,
    input [11:0] a,
    input [11:0] b,
    output [15:0] y
);
  reg signed [11:0] x = 0, k = 0;
  reg signed [23:0] product = 0;
  reg signed [31:0] total = 0;
  always @(posedge clk) begin
    x <= a;
    k <= b;
    product <= x * k;
    if (rst) total <= 0;
    else if (enable) total <= total + product;
  end
  assign y = total > 8388607 ? 16'h7fff : total < -8388608 ? 16'h8000 : total[23:8];
endmodule
