// Adders that ask for a DSP block.

//: xc7 | dsp=0
module unasked (input clk, rst, output reg [47:0] count);
  always @(posedge clk) count <= rst ? 0 : count + 1;
endmodule

//: xc7 | dsp=1 ff=0 lut=0 carry=0
module counter (input clk, rst, en, output [47:0] y);
  (* syn_dspstyle = "dsp48" *) reg [47:0] count = 0;
  always @(posedge clk)
    if (rst) count <= 0;
    else if (en) count <= count + 1;
  assign y = count;
endmodule

//: xc7 | dsp=1 ff=0 lut=0 carry=0
module registered (input clk, input [47:0] a, b, output reg [47:0] y) /* synthesis syn_dspstyle = "dsp48" */;
  reg [47:0] a1, b1, b2;
  always @(posedge clk) {a1, b1, b2, y} <= {a, b, b1, a1 - b2};
endmodule

//: xc7 | dsp=1 lut=0 carry=0
module with_carry (input [39:0] a, b, input carry, output [40:0] y) /* synthesis syn_dspstyle = "dsp48" */;
  assign y = a + b + carry;
endmodule

//: xc7 | dsp=1 lut=0 carry=0
module three_operands (input signed [19:0] a, b, input signed [39:0] c, output signed [40:0] y)
    /* synthesis syn_dspstyle = "dsp48" */;
  assign y = a + b + c;
endmodule

//: xc7 | dsp=2 lut=0 carry=0
module three_wide_operands (input [45:0] a, b, c, output [47:0] y) /* synthesis syn_dspstyle = "dsp48" */;
  assign y = a + b + c;
endmodule

//: xc7 | dsp=2 ff=48 lut=0 carry=0
module two_blocks (input clk, input [89:0] a, b, output reg [90:0] y) /* synthesis syn_dspstyle = "dsp48" */;
  reg [89:0] a1, b1;
  always @(posedge clk) {a1, b1, y} <= {a, b, {1'b0, a1} + b1};
endmodule

//: xc7 | dsp=2 lut<=1 carry=0
module two_blocks_either_way (input minus, input [95:0] a, b, output [95:0] y) /* synthesis syn_dspstyle = "dsp48" */;
  assign y = minus ? a - b : a + b;
endmodule

//: xc7 | dsp=0 "wider than two blocks"
module too_wide (input [99:0] a, b, output [99:0] y) /* synthesis syn_dspstyle = "dsp48" */;
  assign y = a + b;
endmodule

//: xc7 | dsp=1 ff=0 lut=0 carry=0 "4 adders in 12-bit lanes"
module four_lanes (input clk, en, input [47:0] a, b, output reg [51:0] y) /* synthesis syn_dspstyle = "simd" */;
  reg [47:0] a1, b1;
  integer i;
  always @(posedge clk)
    if (en) begin
      {a1, b1} <= {a, b};
      for (i = 0; i < 4; i = i + 1) y[13*i+:13] <= a1[12*i+:12] + b1[12*i+:12];
    end
endmodule

//: xc7 | dsp=1 lut=0 carry=0
module two_lanes (input signed [22:0] a, b, c, d, output signed [23:0] y, z) /* synthesis syn_dspstyle = "simd" */;
  assign y = a - b;
  assign z = c - d;
endmodule

//: xc7 | dsp=2 lut=0 carry=0
module named_groups (input [9:0] a, b, c, output [10:0] x, y, z);
  (* syn_dspstyle = "simd:1" *) wire [10:0] first = a + b, second = b + c;
  (* syn_dspstyle = "simd:2" *) wire [10:0] third = a + c;
  assign {x, y, z} = {first, second, third};
endmodule
