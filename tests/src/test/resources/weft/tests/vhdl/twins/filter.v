// A filter with constant coefficients, computed in integers.
module filter (
    input clk,
    input [7:0] x,
    output [12:0] y
);
  reg signed [7:0] tap0 = 0, tap1 = 0, tap2 = 0, tap3 = 0;
  reg signed [12:0] total = 0;
  always @(posedge clk) begin
    {tap3, tap2, tap1, tap0} <= {tap2, tap1, tap0, x};
    total <= 3 * tap0 + 11 * tap1 + 13 * tap2 + 5 * tap3;
  end
  assign y = total;
endmodule
