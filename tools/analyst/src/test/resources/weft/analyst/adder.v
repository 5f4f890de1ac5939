module adder (input clk, input [15:0] a, b, output reg [15:0] sum);
  always @(posedge clk)
    sum <= a + b;
endmodule
