// Multipliers with what designers put around them.

//: xc7 xcu nexus | dsp=1 ff=0 lut=0 carry=0 "accumulator"
//: ecp5 | dsp=1 ff=48 "MULT18X18D has no adder"
(* syn_multstyle = "block_mult" *)
module accumulate (input clk, rst, en, input signed [17:0] a, b, output reg signed [47:0] total);
  reg signed [17:0] a1, b1;
  reg signed [35:0] product;
  always @(posedge clk)
    if (rst) {a1, b1, product, total} <= 0;
    else if (en) begin
      a1 <= a;
      b1 <= b;
      product <= a1 * b1;
      total <= total + product;
    end
endmodule

//: xc7 xcu | dsp=1 ff=0 lut=0 carry=0
//: nexus | dsp=1 ff=1 lut=0 carry=0
(* syn_multstyle = "block_mult" *)
module restart_from_zero (input clk, en, first, input signed [15:0] a, b, output reg signed [39:0] total);
  reg signed [15:0] a1, b1;
  reg signed [31:0] product;
  reg first1;
  wire signed [39:0] kept = first1 ? 0 : total;
  always @(posedge clk)
    if (en) begin
      a1 <= a;
      b1 <= b;
      first1 <= first;
      product <= a1 * b1;
      total <= kept + product;
    end
endmodule

//: xc7 xcu nexus | dsp=1 ff=0 lut=0 carry=0
(* syn_multstyle = "block_mult" *)
module restart_with_product (input clk, first, input signed [15:0] a, b, output reg signed [39:0] total);
  initial total = 0;
  always @(posedge clk) total <= first ? a * b : total + a * b;
endmodule

//: xc7 xcu | dsp=1 ff=0 lut<=1 carry=0
//: nexus | dsp=1 ff=32 "cannot load its accumulator"
(* syn_multstyle = "block_mult" *)
module load_total (input clk, load, input [14:0] a, b, input [31:0] start, output reg [31:0] total);
  always @(posedge clk) total <= load ? start : total - a * b;
endmodule

//: xc7 xcu | dsp=1 ff=0 lut=0 carry=0 "pre-adder"
module pre_add (input clk, rst, input signed [17:0] a, b, c, output reg signed [36:0] y);
  reg signed [17:0] a1, b1, c1, c2;
  reg signed [18:0] sum;
  reg signed [36:0] product;
  always @(posedge clk)
    if (rst) {a1, b1, c1, c2, sum, product, y} <= 0;
    else begin
      {a1, b1, c1, c2} <= {a, b, c, c1};
      sum <= a1 + b1;
      product <= sum * c2;
      y <= product;
    end
endmodule

//: xc7 xcu ecp5 | dsp=1
//: nexus | MULTPREADD18X18=1 ff=0 lut=0 carry=0
module pre_add_at_once (input clk, input [15:0] a, b, c, output reg [32:0] y);
  reg [15:0] a1, b1, c1;
  always @(posedge clk) begin
    {a1, b1, c1} <= {a, b, c};
    y <= (a1 + b1) * c1;
  end
endmodule

//: xc7 xcu | dsp=1 ff=0 lut<=1 carry=0
module pre_add_or_subtract (
    input clk, minus, input signed [15:0] a, b, c, input signed [31:0] d, output reg signed [33:0] y);
  reg signed [16:0] sum;
  reg signed [15:0] c1;
  reg signed [31:0] d1;
  reg signed [32:0] product;
  always @(posedge clk) begin
    if (minus) sum <= a - b;
    else sum <= a + b;
    {c1, d1} <= {c, d};
    product <= sum * c1;
    y <= product + d1;
  end
endmodule

//: xc7 xcu nexus ice40 | dsp=1 ff=0 lut<=1 carry=0
(* syn_multstyle = "block_mult" *)
module add_or_subtract (input clk, minus, input signed [15:0] a, b, input signed [31:0] c, output reg [31:0] y);
  always @(posedge clk) y <= minus ? c - a * b : c + a * b;
endmodule

//: xc7 xcu | dsp=1 lut=0 carry=0
module subtract_from_product (input signed [15:0] a, b, input signed [31:0] c, output signed [32:0] y);
  assign y = a * b - c;
endmodule

//: xcu | dsp=1 ff=0 lut=0 carry=0
//: xc7 | dsp=1 "cannot square"
module squared_difference (input clk, input signed [15:0] a, b, output reg signed [33:0] y);
  reg signed [16:0] difference;
  always @(posedge clk) begin
    difference <= a - b;
    y <= difference * difference;
  end
endmodule

//: xc7 xcu | dsp=4 ff=0 lut=0 carry=0 "cascade path"
//: ecp5 nexus | dsp=4
module sum_of_products (input clk, input signed [11:0] a, b, c, d, e, f, g, h, offset, output reg signed [27:0] y);
  always @(posedge clk) y <= (a * b - c * d) + (e * f + g * h) + offset;
endmodule

//: xc7 xcu | dsp=4 ff=0 lut=0 carry=0
module systolic_filter (input clk, input signed [15:0] x, input [63:0] taps, output signed [35:0] y);
  wire signed [15:0] delayed[0:4];
  wire signed [35:0] partial[0:4];
  assign delayed[0] = x;
  assign partial[0] = 0;
  genvar i;
  for (i = 0; i < 4; i = i + 1) begin : tap
    reg signed [15:0] x1, x2;
    reg signed [31:0] product;
    reg signed [35:0] sum;
    always @(posedge clk) begin
      {x1, x2} <= {delayed[i], x1};
      product <= x2 * $signed(taps[16*i+:16]);
      sum <= product + partial[i];
    end
    assign delayed[i+1] = x2;
    assign partial[i+1] = sum;
  end
  assign y = partial[4];
endmodule

//: xc7 xcu | dsp=3 ff=0 lut=0 carry=0
//: nexus | dsp=3 ff=0 lut=0 carry=0
(* syn_multstyle = "block_mult" *)
module transposed_filter (input clk, input signed [15:0] x, output reg signed [33:0] y);
  reg signed [15:0] x1 = 0;
  reg signed [33:0] first = 0, second = 0;
  always @(posedge clk) begin
    x1 <= x;
    first <= x1 * 1237;
    second <= first + x1 * -9173;
    y <= second + x1 * 21851;
  end
endmodule

//: xc7 xcu | dsp=3 lut=0 carry=0
module complex_product (input clk, input signed [15:0] ar, ai, br, bi, output reg signed [33:0] yr, yi);
  reg signed [16:0] a_difference, b_difference, b_sum;
  reg signed [15:0] ar1, ai1, bi1;
  reg signed [32:0] common, real_part, imaginary_part;
  always @(posedge clk) begin
    a_difference <= ar - ai;
    b_difference <= br - bi;
    b_sum <= br + bi;
    {ar1, ai1, bi1} <= {ar, ai, bi};
    common <= a_difference * bi1;
    real_part <= b_difference * ar1;
    imaginary_part <= b_sum * ai1;
    yr <= real_part + common;
    yi <= imaginary_part + common;
  end
endmodule

//: xc7 xcu | dsp=1 ff=0 lut<=1 carry=0
module rounded (input clk, input signed [23:0] a, input signed [15:0] b, output signed [23:0] y);
  reg signed [39:0] product, sum;
  always @(posedge clk) begin
    product <= a * b;
    sum <= product + 40'sh8000;
  end
  assign y = sum[39:16];
endmodule

//: xc7 xcu | dsp=4 ff=34 lut=0 carry=0
//: ecp5 | dsp=4 ff=64
//: nexus | MULT36X36=1 ff=0 lut=0
module wide (input clk, input signed [31:0] a, b, output reg signed [63:0] y);
  reg signed [31:0] a1, b1;
  always @(posedge clk) begin
    {a1, b1} <= {a, b};
    y <= a1 * b1;
  end
endmodule

//: xc7 | dsp=3 lut=0 carry=0 ff=34 "product register"
//: ecp5 | dsp=5 ff=76
//: nexus | dsp=2
module wide_pipeline (input clk, input [40:0] a, input [23:0] b, output reg [64:0] y);
  reg [64:0] first;
  always @(posedge clk) {first, y} <= {{24'b0, a} * b, first};
endmodule

//: xc7 xcu ecp5 ice40 | dsp=3
//: nexus | dsp=1
module low_half (input [31:0] a, b, output [31:0] y);
  assign y = a * b;
endmodule

//: xc7 | dsp=1 ff=0 carry=0 lut<=18
//: ecp5 nexus | dsp=1 ff=0 lut=0
module unsigned_18 (input clk, input [17:0] a, b, output reg [35:0] y);
  always @(posedge clk) y <= a * b;
endmodule

//: nexus | MULT9X9=1 MULT18X36=1 dsp=2 lut=0
module each_size (input [8:0] a, b, input [17:0] c, input [29:0] d, output [17:0] y, output [47:0] z);
  assign y = a * b;
  assign z = c * d;
endmodule

//: ecp5 nexus ice40 | dsp=1 ff=0 lut=0
//: xc7 xcu | dsp=1 ff=64 "has no asynchronous reset"
module cleared (input clk, rst, en, input [15:0] a, b, output reg [31:0] y);
  reg [15:0] a1, b1;
  always @(posedge clk or posedge rst)
    if (rst) {a1, b1, y} <= 0;
    else if (en) {a1, b1, y} <= {a, b, {16'b0, a1} * b1};
endmodule

//: xc7 | dsp=1 ff=0 unsimulated "DS101"
module cleaned (input clk, rst, input [15:0] a, b, output reg [31:0] y)
    /* synthesis syn_clean_reset = "dsp48_no_simulate,one_flop" */;
  // Unproved because the attribute makes the reset synchronous.
  always @(posedge clk or posedge rst) y <= rst ? 0 : a * b;
endmodule

//: xc7 ecp5 nexus | dsp=1 ff=32 "starts at a value other than zero"
module started (input clk, input [15:0] a, b, output reg [31:0] y);
  reg [15:0] a1 = 0, b1 = 0;
  initial y = 5;
  always @(posedge clk) {a1, b1, y} <= {a, b, {16'b0, a1} * b1};
endmodule

//: xcu ice40 | dsp=1 ff=0
//: xc7 | dsp=1 ff=32 "rising edge only"
module falling (input clk, input [15:0] a, b, output reg [31:0] y);
  always @(negedge clk) y <= a * b;
endmodule

//: ecp5 | dsp=2 ff=32 "need one enable and one reset"
//: xc7 nexus | dsp=2 ff=0
module two_enables (input clk, en1, en2, input [15:0] a, b, c, output reg [31:0] y, z);
  always @(posedge clk) begin
    if (en1) y <= a * b;
    if (en2) z <= a * c;
  end
endmodule

//: xc7 ecp5 nexus ice40 | dsp=1
module shared (input s, input [15:0] a, b, c, d, output [31:0] y);
  assign y = s ? a * b : c * d;
endmodule

//: xc7 ecp5 nexus ice40 | dsp=2
module not_shared (input s, input [15:0] a, b, c, d, output [31:0] y) /* synthesis syn_sharing = "off" */;
  assign y = s ? a * b : c * d;
endmodule

//: xc7 ecp5 | dsp=1 "syn_dspstyle=logic asks for it"
module local_style_wins (input [5:0] a, b, c, output [11:0] y, z) /* synthesis syn_dspstyle = "logic" */;
  wire [11:0] named /* synthesis syn_dspstyle = "dsp48" */;
  assign named = a * b;
  assign y = named;
  assign z = a * c;
endmodule

//: xc7 ecp5 | dsp=1
module foreign_style (input [3:0] a, b, input [6:0] c, d, output [7:0] y, output [13:0] z);
  (* use_dsp = "yes" *) wire [7:0] tiny = a * b;
  (* use_dsp = "no" *) wire [13:0] larger = c * d;
  assign {y, z} = {tiny, larger};
endmodule

//: xc7 nexus | dsp=1 "syn_allowed_resources leaves 0"
module capped (input [15:0] a, b, input [5:0] c, d, output [31:0] y, output [11:0] z)
    /* synthesis syn_allowed_resources = "dsps=1" */;
  assign y = a * b;
  assign z = c * d;
endmodule

//: nexus | MULT18X18=1 dsp=1 "nextpnr can fail on MULTADDSUB"
//: xc7 | dsp=1 ff=0 lut=0 carry=0
module adder_unasked (input clk, input signed [17:0] a, b, output reg signed [47:0] total);
  initial total = 0;
  always @(posedge clk) total <= total + a * b;
endmodule
