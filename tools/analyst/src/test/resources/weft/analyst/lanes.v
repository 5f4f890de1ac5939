// Three levels, with a bus whose halves have nothing to do with each other.
module mix (input [7:0] x, y, output [7:0] z);
  assign z = x ^ y;
endmodule

module lane (input clk, input en, input [3:0] d, output reg [3:0] q, output reg quiet);
  reg [3:0] twin;
  reg never;
  always @(posedge clk) begin
    if (en) q <= d;
    if (en) twin <= d;
    never <= 0;
    quiet <= twin == 3 || never;
  end
endmodule

module pair (input clk, input en, input [7:0] d, output [7:0] q, output [1:0] quiet);
  lane u_low (clk, en, d[3:0], q[3:0], quiet[0]);
  lane u_high (clk, en, d[7:4], q[7:4], quiet[1]);
endmodule

module lanes (input clk, input en, input [3:0] a, b, c, output [7:0] q, output [1:0] quiet, output reg [3:0] last);
  wire [7:0] mixed;
  wire \<b>x</b> = en & a[0];
  reg [3:0] held;
  mix u_mix ({b * c, a + held}, {c, q[3:0]}, mixed);
  pair u_pair (clk, \<b>x</b> , mixed, q, quiet);
  always @(posedge clk) begin
    held <= b - c;
    last <= mixed[3:0];
  end
endmodule
