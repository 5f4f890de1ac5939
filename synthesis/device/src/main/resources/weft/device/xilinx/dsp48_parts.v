// What the models of DSP48E1 and DSP48E2 share. The earlier block is the later one with a narrower
// pre-adder and without its fourth adder input. Two blocks that extend one multiply-accumulate
// to 96 bits, by MULTSIGNIN, are not modelled.

module weft_dsp48_register #(
    parameter WIDTH = 1, USED = 1
) (
    input clock, enable, reset,
    input [WIDTH-1:0] d,
    output [WIDTH-1:0] q
);
  generate
    if (USED) begin : used
      reg [WIDTH-1:0] held = 0;
      always @(posedge clock)
        if (reset) held <= 0;
        else if (enable) held <= d;
      assign q = held;
    end else begin : bypassed
      assign q = d;
    end
  endgenerate
endmodule

// The two registers of input A or B. With one in use, both load from the input.
module weft_dsp48_input #(
    parameter WIDTH = 18, REGISTERS = 1, CASCADE_REGISTERS = 1
) (
    input clock, enable_first, enable_second, reset,
    input [WIDTH-1:0] d,
    output [WIDTH-1:0] first, second, cascade
);
  weft_dsp48_register #(WIDTH, REGISTERS != 0) one (clock, enable_first, reset, d, first);
  weft_dsp48_register #(WIDTH, REGISTERS != 0) two (
      clock, enable_second, reset, REGISTERS == 2 ? first : d, second
  );
  assign cascade = REGISTERS == CASCADE_REGISTERS ? second : first;
endmodule

// The adder and logic unit, in LANES lanes. MODE[0] inverts Z and MODE[1] the result. The upper two
// bits take the carries of X, Y and Z away, and put them in the place of their sum.
module weft_dsp48_alu #(
    parameter LANES = 1
) (
    input [47:0] w, x, y, z,
    input [3:0] mode,
    input carry_in,
    output [47:0] result, parity,
    output [3:0] carries
);
  localparam LANE = 48 / LANES;
  wire [47:0] third = mode[0] ? ~z : z;
  wire [47:0] majority = x & y | x & third | y & third;
  assign parity = x ^ y ^ third;
  wire [47:0] ones = mode[3] ? majority : parity;
  wire [47:0] twos = mode[2] ? 48'b0 : majority;
  wire [LANES-1:0] lane_carries;
  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane = lane + 1) begin : lanes
      // The two agree when the unit adds. A prover can bound the first.
      wire [LANE:0] added = x[lane*LANE+:LANE] + y[lane*LANE+:LANE] + third[lane*LANE+:LANE];
      wire [LANE:0] combined = ones[lane*LANE+:LANE] + {twos[lane*LANE+:LANE], 1'b0};
      wire [LANE:0] sum = (mode[3:2] == 0 ? added : combined)
          + w[lane*LANE+:LANE] + (lane == 0 && mode[3:2] == 0 && carry_in);
      assign result[lane*LANE+:LANE] = mode[1] ? ~sum[LANE-1:0] : sum[LANE-1:0];
      assign lane_carries[lane] = sum[LANE];
    end
    for (lane = 0; lane < 4; lane = lane + 1) begin : outputs
      assign carries[lane] = lane_carries[lane*LANES/4];
    end
  endgenerate
endmodule

module weft_dsp48 #(
    parameter A_WIDTH = 27,
    parameter AREG = 1, ACASCREG = 1, BREG = 1, BCASCREG = 1, CREG = 1, DREG = 1, ADREG = 1,
    parameter MREG = 1, PREG = 1, INMODEREG = 1, OPMODEREG = 1, ALUMODEREG = 1, CARRYINREG = 1,
    parameter CARRYINSELREG = 1,
    parameter SUM_TO_A = 0, SUM_TO_B = 0, B_TO_SUM = 0,
    parameter USE_SIMD = "ONE48", USE_PATTERN_DETECT = "NO_PATDET", SEL_PATTERN = "PATTERN",
    parameter SEL_MASK = "MASK", AUTORESET_PATDET = "NO_RESET", AUTORESET_PRIORITY = "RESET",
    parameter [47:0] PATTERN = 0, MASK = 0, RND = 0
) (
    input clock,
    input [29:0] a,
    input [17:0] b,
    input [47:0] c, pcin,
    input [A_WIDTH-1:0] d,
    input [4:0] inmode,
    input [8:0] opmode,
    input [3:0] alumode,
    input [2:0] carryinsel,
    input carryin, carrycascin,
    input cea1, cea2, ceb1, ceb2, cec, ced, cead, cem, cep, ceinmode, cectrl, cealumode, cecarryin,
    input rsta, rstb, rstc, rstd, rstm, rstp, rstinmode, rstctrl, rstalumode, rstallcarryin,
    output [29:0] acout,
    output [17:0] bcout,
    output [47:0] p, parity,
    output [3:0] carryout,
    output carrycascout, multsignout, found, found_inverse, overflow, underflow
);
  wire [29:0] a1, a2;
  wire [17:0] b1, b2;
  wire [47:0] c1;
  wire [A_WIDTH-1:0] d1, pre_sum;
  wire [4:0] in_mode;
  wire [8:0] op_mode;
  wire [3:0] alu_mode;
  wire [2:0] carry_select;
  wire carry1;
  weft_dsp48_input #(30, AREG, ACASCREG) a_input (clock, cea1, cea2, rsta, a, a1, a2, acout);
  weft_dsp48_input #(18, BREG, BCASCREG) b_input (clock, ceb1, ceb2, rstb, b, b1, b2, bcout);
  weft_dsp48_register #(48, CREG) c_register (clock, cec, rstc, c, c1);
  weft_dsp48_register #(A_WIDTH, DREG) d_register (clock, ced, rstd, d, d1);
  weft_dsp48_register #(5, INMODEREG) in_register (clock, ceinmode, rstinmode, inmode, in_mode);
  weft_dsp48_register #(9, OPMODEREG) op_register (clock, cectrl, rstctrl, opmode, op_mode);
  weft_dsp48_register #(4, ALUMODEREG) alu_register (
      clock, cealumode, rstalumode, alumode, alu_mode
  );
  weft_dsp48_register #(3, CARRYINSELREG) select_register (
      clock, cectrl, rstctrl, carryinsel, carry_select
  );
  weft_dsp48_register #(1, CARRYINREG) carry_register (
      clock, cecarryin, rstallcarryin, carryin, carry1
  );

  // The pre-adder and the multiplier.
  wire [29:0] a_chosen = in_mode[1] && !B_TO_SUM ? 30'b0 : in_mode[0] ? a1 : a2;
  wire [17:0] b_chosen = in_mode[1] && B_TO_SUM ? 18'b0 : in_mode[4] ? b1 : b2;
  wire [A_WIDTH-1:0] term = B_TO_SUM ? {{A_WIDTH - 18{b_chosen[17]}}, b_chosen}
                                     : a_chosen[A_WIDTH-1:0];
  wire [A_WIDTH-1:0] base = in_mode[2] ? d1 : 0;
  weft_dsp48_register #(A_WIDTH, ADREG) sum_register (
      clock, cead, rstd, in_mode[3] ? base - term : base + term, pre_sum
  );
  wire signed [A_WIDTH-1:0] left = SUM_TO_A ? pre_sum : a_chosen[A_WIDTH-1:0];
  wire signed [17:0] right = SUM_TO_B ? pre_sum[17:0] : b_chosen;
  wire signed [47:0] fresh_product = left * right;
  wire [47:0] product;
  wire same_signs;
  weft_dsp48_register #(48, MREG) m_register (clock, cem, rstm, fresh_product, product);
  weft_dsp48_register #(1, MREG) sign_register (
      clock, cem, rstallcarryin, left[A_WIDTH-1] == right[17], same_signs
  );

  // The adder. Without the P register nothing may be fed back.
  wire [47:0] held = PREG ? p : 48'bx;
  wire held_carry = PREG ? carrycascout : 1'bx;
  wire [47:0] w = op_mode[8] ? (op_mode[7] ? c1 : RND) : op_mode[7] ? held : 48'b0;
  wire [47:0] x = op_mode[1] ? (op_mode[0] ? {a2, b2} : held) : op_mode[0] ? product : 48'b0;
  wire [47:0] y = op_mode[3] ? (op_mode[2] ? c1 : ~48'b0) : 48'b0;
  wire [47:0] z = op_mode[6:4] == 0 ? 48'b0
                : op_mode[6:4] == 1 ? pcin
                : op_mode[6:4] == 3 ? c1
                : op_mode[6:4] == 5 ? {{17{pcin[47]}}, pcin[47:17]}
                : op_mode[6:5] == 3 ? {{17{held[47]}}, held[47:17]}
                : held;
  wire [7:0] carry_sources = {
    held[47], same_signs, !held[47], held_carry, pcin[47], carrycascin, !pcin[47], carry1
  };
  wire [47:0] result, fresh_parity;
  wire [3:0] carries;
  weft_dsp48_alu #(USE_SIMD == "FOUR12" ? 4 : USE_SIMD == "TWO24" ? 2 : 1) alu (
      w, x, y, z, alu_mode, carry_sources[carry_select], result, fresh_parity, carries
  );

  // The pattern detector and the output registers.
  wire [47:0] pattern = SEL_PATTERN == "C" ? c1 : PATTERN;
  wire [47:0] mask = USE_PATTERN_DETECT == "NO_PATDET" ? ~48'b0
                   : SEL_MASK == "C" ? c1
                   : SEL_MASK == "ROUNDING_MODE1" ? ~c1 << 1
                   : SEL_MASK == "ROUNDING_MODE2" ? ~c1 << 2
                   : MASK;
  wire was_found, was_found_inverse;
  wire restarts = AUTORESET_PATDET == "RESET_MATCH" ? found
                : AUTORESET_PATDET == "RESET_NOT_MATCH" && was_found && !found;
  wire clears = rstp || restarts && (cep || AUTORESET_PRIORITY == "RESET");
  weft_dsp48_register #(48, PREG) p_register (clock, cep, clears, result, p);
  weft_dsp48_register #(48, PREG) parity_register (clock, cep, clears, fresh_parity, parity);
  weft_dsp48_register #(6, PREG) carry_out_register (
      clock, cep, clears, {&alu_mode[1:0] ? ~carries : carries, carries[3], product[47]},
      {carryout, carrycascout, multsignout}
  );
  weft_dsp48_register #(2, PREG) found_register (
      clock, cep, clears, {&(result ~^ pattern | mask), &(result ^ pattern | mask)},
      {found, found_inverse}
  );
  weft_dsp48_register #(2, PREG) past_register (
      clock, cep, clears, {found, found_inverse}, {was_found, was_found_inverse}
  );
  assign overflow = was_found && !found && !found_inverse;
  assign underflow = was_found_inverse && !found && !found_inverse;
endmodule
