// Memories with contents in the narrow, wide, unequal and true dual-port modes of a RAM block.
module every_mode (
    input clka, clkb, rst, wea, web, en, input [3:0] lanes, input [2:0] near, far,
    input [35:0] d, output reg [17:0] dual_a, dual_b, output reg [35:0] wide,
    output reg [1:0] narrow, output reg [3:0] nibble, output [3:0] small_word);
  // Eight addresses that differ in many bits, so that reads meet writes.
  function [12:0] scattered(input [2:0] n);
    scattered = {n, ~n, n, 1'b1, n};
  endfunction
  wire [12:0] a = scattered(near), b = scattered(far);
  integer i, lane, part;

  reg [17:0] dual [0:1023];
  initial for (i = 0; i < 8; i = i + 1) dual[scattered(i)%1024] = (i + 9) * 405031;
  always @(posedge clka)
    if (wea) dual[a[9:0]] <= d[17:0];
    else dual_a <= dual[a[9:0]];
  always @(posedge clkb)
    if (web) dual[b[9:0]] <= d[35:18];
    else dual_b <= dual[b[9:0]];

  reg [35:0] words [0:511];
  initial for (i = 0; i < 8; i = i + 1) words[scattered(i)%512] = (i + 99) * 36'd2654435761;
  always @(posedge clka)
    for (lane = 0; lane < 4; lane = lane + 1)
      if (lanes[lane]) words[a[8:0]][9*lane+:9] <= d[9*lane+:9];
  always @(posedge clkb) if (en) wide <= words[b[8:0]];

  reg [1:0] pairs [0:4095];
  initial for (i = 0; i < 8; i = i + 1) pairs[scattered(i)%4096] = i % 3 + 1;
  always @(posedge clka) if (wea) pairs[a[11:0]] <= d[1:0];
  always @(posedge clkb) if (en) narrow <= rst ? 2'b0 : pairs[b[11:0]];

  reg [3:0] nibbles [0:4095];
  always @(posedge clka)
    for (part = 0; part < 4; part = part + 1)
      if (web) nibbles[{a[11:2], part[1:0]}] <= d[4*part+:4];
  always @(posedge clkb) nibble <= nibbles[b[11:0]];

  reg [3:0] few [0:31];
  initial for (i = 0; i < 32; i = i + 1) few[i] = i * 7;
  always @(posedge clka) if (en) few[a[4:0]] <= d[3:0];
  assign small_word = few[b[4:0]];
endmodule
