// A behavioural model of the iCE40 DSP block: a 16 x 16 multiplier made of four 8 x 8 products,
// then two 16-bit adders, "top" and "bot", each with an accumulator register.
// Every reset is asynchronous, and the registers are unknown until reset or loaded.
module SB_MAC16 #(
    parameter [0:0] NEG_TRIGGER = 0,
    parameter [0:0] C_REG = 0, A_REG = 0, B_REG = 0, D_REG = 0,
    parameter [0:0] TOP_8x8_MULT_REG = 0, BOT_8x8_MULT_REG = 0,
    parameter [0:0] PIPELINE_16x16_MULT_REG1 = 0, PIPELINE_16x16_MULT_REG2 = 0,
    parameter [1:0] TOPOUTPUT_SELECT = 0, TOPADDSUB_LOWERINPUT = 0,
    parameter [0:0] TOPADDSUB_UPPERINPUT = 0,
    parameter [1:0] TOPADDSUB_CARRYSELECT = 0,
    parameter [1:0] BOTOUTPUT_SELECT = 0, BOTADDSUB_LOWERINPUT = 0,
    parameter [0:0] BOTADDSUB_UPPERINPUT = 0,
    parameter [1:0] BOTADDSUB_CARRYSELECT = 0,
    parameter [0:0] MODE_8x8 = 0, A_SIGNED = 0, B_SIGNED = 0
) (
    input CLK, CE,
    input [15:0] C, A, B, D,
    input AHOLD, BHOLD, CHOLD, DHOLD,
    input IRSTTOP, IRSTBOT, ORSTTOP, ORSTBOT,
    input OLOADTOP, OLOADBOT, ADDSUBTOP, ADDSUBBOT, OHOLDTOP, OHOLDBOT,
    input CI, ACCUMCI, SIGNEXTIN,
    output [31:0] O,
    output CO, ACCUMCO, SIGNEXTOUT
);
  wire clock = CLK ^ NEG_TRIGGER;

  // Inputs.
  reg [15:0] a_held, b_held, c_held, d_held;
  wire [15:0] a = A_REG ? a_held : A;
  wire [15:0] b = B_REG ? b_held : B;
  wire [15:0] c = C_REG ? c_held : C;
  wire [15:0] d = D_REG ? d_held : D;

  // Products of bytes. The low bytes carry a sign only when they stand alone.
  wire signed [8:0] a_high = {A_SIGNED & a[15], a[15:8]};
  wire signed [8:0] b_high = {B_SIGNED & b[15], b[15:8]};
  wire signed [8:0] a_low = {A_SIGNED & MODE_8x8 & a[7], a[7:0]};
  wire signed [8:0] b_low = {B_SIGNED & MODE_8x8 & b[7], b[7:0]};
  wire [15:0] highs_now = a_high * b_high;
  wire [15:0] lows_now = a_low * b_low;
  wire [15:0] a_cross_now = a_high * $signed({1'b0, b[7:0]});
  wire [15:0] b_cross_now = b_high * $signed({1'b0, a[7:0]});
  reg [15:0] highs_held, lows_held, a_cross_held, b_cross_held;
  wire [15:0] highs = TOP_8x8_MULT_REG ? highs_held : highs_now;
  wire [15:0] lows = BOT_8x8_MULT_REG ? lows_held : lows_now;
  wire [15:0] a_cross = PIPELINE_16x16_MULT_REG1 ? a_cross_held : a_cross_now;
  wire [15:0] b_cross = PIPELINE_16x16_MULT_REG1 ? b_cross_held : b_cross_now;

  wire [31:0] of_bytes = {highs, lows}
                       + {{8{A_SIGNED & a_cross[15]}}, a_cross, 8'h00}
                       + {{8{B_SIGNED & b_cross[15]}}, b_cross, 8'h00};
  // With nothing in between that is the plain product, which a prover can bound more closely.
  localparam PLAIN = !(MODE_8x8 || TOP_8x8_MULT_REG || BOT_8x8_MULT_REG || PIPELINE_16x16_MULT_REG1);
  wire [31:0] of_words = $signed({A_SIGNED & a[15], a}) * $signed({B_SIGNED & b[15], b});
  wire [31:0] product_now = PLAIN ? of_words : of_bytes;
  reg [31:0] product_held;
  wire [31:0] product = PIPELINE_16x16_MULT_REG2 ? product_held : product_now;

  always @(posedge clock or posedge IRSTTOP)
    if (IRSTTOP) {a_held, c_held, highs_held, b_cross_held} <= 0;
    else if (CE) begin
      if (!AHOLD) a_held <= A;
      if (!CHOLD) c_held <= C;
      highs_held <= highs_now;
      if (!MODE_8x8) b_cross_held <= b_cross_now;
    end

  always @(posedge clock or posedge IRSTBOT)
    if (IRSTBOT) {b_held, d_held, lows_held, a_cross_held, product_held} <= 0;
    else if (CE) begin
      if (!BHOLD) b_held <= B;
      if (!DHOLD) d_held <= D;
      lows_held <= lows_now;
      if (!MODE_8x8) {a_cross_held, product_held} <= {a_cross_now, product_now};
    end

  function [15:0] pick(input [1:0] which, input [15:0] zero, one, two, three);
    pick = which[1] ? (which[0] ? three : two) : (which[0] ? one : zero);
  endfunction

  // Each adder gives upper + lower + carry, or upper - lower - carry.
  reg [15:0] bot_held;
  wire [15:0] bot_upper = BOTADDSUB_UPPERINPUT ? d : bot_held;
  wire [15:0] bot_lower = pick(BOTADDSUB_LOWERINPUT, b, lows, product[15:0], {16{SIGNEXTIN}});
  wire [3:0] bot_carries = {CI, ACCUMCI, 2'b10};
  wire [16:0] bot_sum = ADDSUBBOT ? bot_upper - bot_lower - bot_carries[BOTADDSUB_CARRYSELECT]
                                  : bot_upper + bot_lower + bot_carries[BOTADDSUB_CARRYSELECT];
  wire [15:0] bot_next = OLOADBOT ? d : bot_sum[15:0];
  always @(posedge clock or posedge ORSTBOT)
    if (ORSTBOT) bot_held <= 0;
    else if (CE && !OHOLDBOT) bot_held <= bot_next;

  reg [15:0] top_held;
  wire [15:0] top_upper = TOPADDSUB_UPPERINPUT ? c : top_held;
  wire [15:0] top_lower = pick(TOPADDSUB_LOWERINPUT, a, highs, product[31:16], {16{bot_lower[15]}});
  wire [3:0] top_carries = {bot_sum[16] ^ ADDSUBBOT, bot_sum[16], 2'b10};
  wire [16:0] top_alone = ADDSUBTOP ? top_upper - top_lower - top_carries[TOPADDSUB_CARRYSELECT]
                                    : top_upper + top_lower + top_carries[TOPADDSUB_CARRYSELECT];
  // Two adders that are joined by their carry are one, which again has closer bounds.
  wire [32:0] joined = {top_upper, bot_upper} + {top_lower, bot_lower}
                     + bot_carries[BOTADDSUB_CARRYSELECT];
  wire are_joined = TOPADDSUB_CARRYSELECT[1] && !ADDSUBTOP && !ADDSUBBOT;
  wire [16:0] top_sum = are_joined ? joined[32:16] : top_alone;
  wire [15:0] top_next = OLOADTOP ? c : top_sum[15:0];
  always @(posedge clock or posedge ORSTTOP)
    if (ORSTTOP) top_held <= 0;
    else if (CE && !OHOLDTOP) top_held <= top_next;

  assign O[15:0] = pick(BOTOUTPUT_SELECT, bot_next, bot_held, lows, product[15:0]);
  assign O[31:16] = pick(TOPOUTPUT_SELECT, top_next, top_held, highs, product[31:16]);
  assign ACCUMCO = top_sum[16];
  assign CO = top_sum[16] ^ ADDSUBTOP;
  assign SIGNEXTOUT = top_lower[15];
endmodule
