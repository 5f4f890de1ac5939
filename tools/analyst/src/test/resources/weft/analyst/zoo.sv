// Every kind of symbol, and buses that are split, joined, reversed and repeated.
(* syn_black_box *)
module secret (input clk, input [3:0] d, output reg [3:0] q);
  reg [3:0] confidential;
  always @(posedge clk) {q, confidential} <= {confidential, d};
endmodule

module stage (input clk, input rst_n, input [3:0] d, output reg [3:0] q, output through);
  assign through = d[0];
  always @(posedge clk or negedge rst_n)
    if (!rst_n) q <= 4'd5;
    else q <= {d[0], d[1], d[2], d[3]};
endmodule

module driver (input on, input [1:0] d, inout [1:0] pad, output [1:0] seen);
  assign pad = on ? d : 2'bz;
  assign seen = pad;
endmodule

module zoo (
  input clk, rst_n, we, input [3:0] a, b, input [1:0] op, inout [1:0] pad,
  output reg [7:0] y, output [3:0] stored, boxed, output reg [3:0] latched, digit,
  output [1:0] seen, output [11:0] chain, output [2:0] passed, output odd
);
  reg [3:0] memory [0:15];
  always @(posedge clk) if (we) memory[a] <= b;
  assign stored = memory[b];

  always @* if (we) latched = a;

  always @*
    case (op)
      0: y = {{4{a[3]}}, a} << b[1:0];
      1, 2: y = {4'b0, a} - b;
      default: y = a < b ? {a[1:0], 2'b10, b} : {8{a != b}};
    endcase

  always @*
    case (a)
      0: digit = 3; 1: digit = 1; 2: digit = 4; 3: digit = 1; 4: digit = 5; 5: digit = 9;
      6: digit = 2; 7: digit = 6; 8: digit = 5; 9: digit = 3; 10: digit = 5; 11: digit = 8;
      12: digit = 9; 13: digit = 7; 14: digit = 9; default: digit = 3;
    endcase

  for (genvar i = 0; i < 3; i++) begin : lane
    stage u (clk, rst_n, a + i[3:0], chain[4*i +: 4], passed[i]);
  end

  assign odd = ^{a, b};
  secret u_secret (clk, a, boxed);
  driver u_driver (we, op, pad, seen);
endmodule
