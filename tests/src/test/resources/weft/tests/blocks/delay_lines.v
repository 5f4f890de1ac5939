// Shift registers.

//: xc7 | SRLC32E=8 ff=8 lut=0
//: ecp5 | TRELLIS_DPR16X4=4 ff<=22
//: ice40 | SB_RAM40_4K=1 ff<=14
module delay_32 (input clk, en, input [7:0] d, output [7:0] q);
  reg [7:0] stages[0:31];
  integer i;
  always @(posedge clk)
    if (en) begin
      stages[0] <= d;
      for (i = 1; i < 32; i = i + 1) stages[i] <= stages[i-1];
    end
  assign q = stages[31];
endmodule

//: xc7 | SRL=0 ff=32 "it has a set or reset"
module with_reset (input clk, rst, d, output q);
  reg [31:0] stages;
  always @(posedge clk) stages <= rst ? 0 : {stages[30:0], d};
  assign q = stages[31];
endmodule

//: xc7 | SRLC32E=2 SRL16E=1 ff=1 lut=0
//: ecp5 ice40 | ff=70
module started (input clk, d, output q);
  reg [69:0] stages = 70'h2a_5f0c_9e31_77d2_480b;
  always @(negedge clk) stages <= {d, stages[69:1]};
  assign q = stages[0];
endmodule

//: xc7 | SRL=1 ff=2
module both_ends (input clk, d, output q);
  reg [33:0] stages;
  always @(posedge clk) stages <= {stages[32:0], d};
  assign q = stages[33];
endmodule

//: xc7 | SRL16E=2 ff=2
module tapped (input clk, d, output early, late);
  reg [19:0] stages = 20'h9c3a5;
  always @(posedge clk) stages <= {stages[18:0], d};
  assign {early, late} = {stages[7], stages[19]};
endmodule

//: xc7 | SRL=1 ff=1
module ring (input clk, output q);
  reg [11:0] stages = 12'h013;
  always @(posedge clk) stages <= {stages[10:0], stages[11]};
  assign q = stages[11];
endmodule

//: xc7 | SRLC32E=1 ff=0 lut=0
module variable_tap (input clk, en, d, input [4:0] select, output q);
  reg [31:0] stages = 32'hdead_0b1e;
  always @(posedge clk) if (en) stages <= {stages[30:0], d};
  assign q = stages[select];
endmodule

//: xc7 | SRL16E=4 ff=0 lut=0
module variable_word (input clk, en, input [3:0] d, select, output [3:0] q);
  reg [3:0] words[15:0];
  integer i;
  always @(posedge clk)
    if (en) begin
      for (i = 15; i > 0; i = i - 1) words[i] <= words[i-1];
      words[0] <= d;
    end
  assign q = words[select];
endmodule

//: xc7 | SRL16E=4 ff=0 lut=0
module variable_slice (input clk, input [3:0] d, input [2:0] select, output [3:0] q);
  reg [31:0] stages;
  always @(posedge clk) stages <= {stages[27:0], d};
  assign q = stages[4*select+:4];
endmodule

//: xc7 | SRLC32E=2 ff=0 lut<=7
module variable_and_long (input clk, d, input [5:0] select, output q);
  reg [63:0] stages = 64'h0123_4567_89ab_cdef;
  always @(posedge clk) stages <= {d, stages[63:1]};
  assign q = stages[select];
endmodule

//: xc7 | SRL=2 ff=1
module variable_and_last (input clk, d, input [3:0] select, output q, last);
  reg [11:0] stages = 12'hb4e;
  always @(posedge clk) stages <= {stages[10:0], d};
  assign {q, last} = {stages[select], stages[11]};
endmodule

//: xc7 | SRL=1 ff=3
module after_synchronizer (input clk, d, output q);
  (* ASYNC_REG = "TRUE" *) reg first, second;
  reg [5:0] stages;
  always @(posedge clk) {stages, second, first} <= {stages[4:0], second, first, d};
  assign q = stages[5];
endmodule

//: xc7 | SRL=2 ff=17
module styles (input clk, input [3:0] d, output [3:0] q);
  reg [7:0] plain /* synthesis syn_srlstyle = "registers" */;
  reg [7:0] whole /* synthesis syn_srlstyle = "noextractff_srl" */;
  (* shreg_extract = "no" *) reg [7:0] foreign;
  (* srl_style = "srl_reg" *) reg [7:0] usual;
  always @(posedge clk) begin
    plain <= {plain[6:0], d[0]};
    whole <= {whole[6:0], d[1]};
    foreign <= {foreign[6:0], d[2]};
    usual <= {usual[6:0], d[3]};
  end
  assign q = {plain[7], whole[7], foreign[7], usual[7]};
endmodule

//: xc7 | SRL=1 ff=6
module least_depth (input clk, input [1:0] d, output [1:0] q) /* synthesis syn_srl_mindepth = 6 */;
  reg [4:0] five;
  reg [5:0] six;
  always @(posedge clk) {five, six} <= {five[3:0], d[0], six[4:0], d[1]};
  assign q = {five[4], six[5]};
endmodule

//: xc7 | RAMB18E1=1 SRL=0 ff<=10
//: ecp5 | PDPW16KD=0 DP16KD=1
//: ice40 | SB_RAM40_4K=1
module in_block_ram (input clk, en, input [1:0] d, output [1:0] q);
  reg [39:0] stages /* synthesis syn_srlstyle = "block_ram" */ = 40'h93_6c1e_a57b;
  always @(posedge clk) if (en) stages <= {stages[37:0], d};
  assign q = stages[39:38];
endmodule

//: ecp5 | TRELLIS_DPR16X4=1 ff=4
//: ice40 | ff=48 "the family has no LUT RAM"
module variable_in_lut_ram (input clk, en, input [3:0] d, select, output [3:0] q);
  reg [47:0] stages /* synthesis syn_srlstyle = "distributed" */ = 48'h0f93_6c1e_a57b;
  always @(posedge clk) if (en) stages <= {stages[43:0], d};
  assign q = stages[4*select+:4];
endmodule
