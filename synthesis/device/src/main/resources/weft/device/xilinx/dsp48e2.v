// Behavioural model of DSP48E2.

module DSP48E2 #(
    parameter ACASCREG = 1, ADREG = 1, ALUMODEREG = 1, AREG = 1, BCASCREG = 1, BREG = 1,
    parameter CARRYINREG = 1, CARRYINSELREG = 1, CREG = 1, DREG = 1, INMODEREG = 1, MREG = 1,
    parameter OPMODEREG = 1, PREG = 1,
    parameter A_INPUT = "DIRECT", B_INPUT = "DIRECT", USE_MULT = "MULTIPLY", USE_SIMD = "ONE48",
    parameter AUTORESET_PATDET = "NO_RESET", SEL_MASK = "MASK", SEL_PATTERN = "PATTERN",
    parameter USE_PATTERN_DETECT = "NO_PATDET",
    parameter AMULTSEL = "A", BMULTSEL = "B", PREADDINSEL = "A", AUTORESET_PRIORITY = "RESET",
    parameter USE_WIDEXOR = "FALSE", XORSIMD = "XOR24_48_96",
    parameter [0:0] IS_RSTA_INVERTED = 0, IS_RSTALLCARRYIN_INVERTED = 0, IS_RSTALUMODE_INVERTED = 0,
    parameter [0:0] IS_RSTB_INVERTED = 0, IS_RSTC_INVERTED = 0, IS_RSTCTRL_INVERTED = 0,
    parameter [0:0] IS_RSTD_INVERTED = 0, IS_RSTINMODE_INVERTED = 0, IS_RSTM_INVERTED = 0,
    parameter [0:0] IS_RSTP_INVERTED = 0,
    parameter [47:0] MASK = 48'h3FFFFFFFFFFF, PATTERN = 0, RND = 0,
    parameter [0:0] IS_CARRYIN_INVERTED = 0, IS_CLK_INVERTED = 0,
    parameter [3:0] IS_ALUMODE_INVERTED = 0,
    parameter [4:0] IS_INMODE_INVERTED = 0,
    parameter [8:0] IS_OPMODE_INVERTED = 0
) (
    output [29:0] ACOUT,
    output [17:0] BCOUT,
    output CARRYCASCOUT,
    output [3:0] CARRYOUT,
    output MULTSIGNOUT, OVERFLOW,
    output [47:0] P,
    output PATTERNBDETECT, PATTERNDETECT,
    output [47:0] PCOUT,
    output UNDERFLOW,
    output [7:0] XOROUT,
    input [29:0] A, ACIN,
    input [3:0] ALUMODE,
    input [17:0] B, BCIN,
    input [47:0] C,
    input CARRYCASCIN, CARRYIN,
    input [2:0] CARRYINSEL,
    input CEA1, CEA2, CEAD, CEALUMODE, CEB1, CEB2, CEC, CECARRYIN, CECTRL, CED, CEINMODE, CEM, CEP,
    input CLK,
    input [26:0] D,
    input [4:0] INMODE,
    input MULTSIGNIN,
    input [8:0] OPMODE,
    input [47:0] PCIN,
    input RSTA, RSTALLCARRYIN, RSTALUMODE, RSTB, RSTC, RSTCTRL, RSTD, RSTINMODE, RSTM, RSTP
);
  wire [47:0] parity;
  weft_dsp48 #(
      .A_WIDTH(27), .AREG(AREG), .ACASCREG(ACASCREG), .BREG(BREG), .BCASCREG(BCASCREG), .CREG(CREG),
      .DREG(DREG), .ADREG(ADREG), .MREG(MREG), .PREG(PREG), .INMODEREG(INMODEREG),
      .OPMODEREG(OPMODEREG), .ALUMODEREG(ALUMODEREG), .CARRYINREG(CARRYINREG),
      .CARRYINSELREG(CARRYINSELREG), .USE_SIMD(USE_SIMD), .USE_PATTERN_DETECT(USE_PATTERN_DETECT),
      .SEL_PATTERN(SEL_PATTERN), .SEL_MASK(SEL_MASK), .AUTORESET_PATDET(AUTORESET_PATDET),
      .PATTERN(PATTERN), .MASK(MASK), .RND(RND), .AUTORESET_PRIORITY(AUTORESET_PRIORITY),
      .SUM_TO_A(AMULTSEL == "AD"), .SUM_TO_B(BMULTSEL == "AD"), .B_TO_SUM(PREADDINSEL == "B")
  ) block (
      .clock(IS_CLK_INVERTED ? !CLK : CLK), .a(A_INPUT == "CASCADE" ? ACIN : A),
      .b(B_INPUT == "CASCADE" ? BCIN : B), .c(C), .pcin(PCIN), .d(D), .carryinsel(CARRYINSEL),
      .carrycascin(CARRYCASCIN), .inmode(INMODE ^ IS_INMODE_INVERTED),
      .alumode(ALUMODE ^ IS_ALUMODE_INVERTED), .carryin(CARRYIN ^ IS_CARRYIN_INVERTED),
      .opmode(OPMODE ^ IS_OPMODE_INVERTED), .cea1(CEA1), .cea2(CEA2), .ceb1(CEB1), .ceb2(CEB2),
      .cec(CEC), .ced(CED), .cead(CEAD), .cem(CEM), .cep(CEP), .ceinmode(CEINMODE), .cectrl(CECTRL),
      .cealumode(CEALUMODE), .cecarryin(CECARRYIN), .rsta(RSTA ^ IS_RSTA_INVERTED),
      .rstallcarryin(RSTALLCARRYIN ^ IS_RSTALLCARRYIN_INVERTED),
      .rstalumode(RSTALUMODE ^ IS_RSTALUMODE_INVERTED), .rstb(RSTB ^ IS_RSTB_INVERTED),
      .rstc(RSTC ^ IS_RSTC_INVERTED), .rstctrl(RSTCTRL ^ IS_RSTCTRL_INVERTED),
      .rstd(RSTD ^ IS_RSTD_INVERTED), .rstinmode(RSTINMODE ^ IS_RSTINMODE_INVERTED),
      .rstm(RSTM ^ IS_RSTM_INVERTED), .rstp(RSTP ^ IS_RSTP_INVERTED), .acout(ACOUT), .bcout(BCOUT),
      .p(P), .carryout(CARRYOUT), .carrycascout(CARRYCASCOUT), .multsignout(MULTSIGNOUT),
      .overflow(OVERFLOW), .underflow(UNDERFLOW), .found(PATTERNDETECT),
      .found_inverse(PATTERNBDETECT), .parity(parity)
  );
  assign PCOUT = P;

  wire [7:0] sixes = {
    ^parity[47:42], ^parity[41:36], ^parity[35:30], ^parity[29:24],
    ^parity[23:18], ^parity[17:12], ^parity[11:6], ^parity[5:0]
  };
  wire [7:0] wider = {
    sixes[7], ^sixes[7:6], ^sixes[7:4], ^sixes[5:4], ^sixes, ^sixes[3:2], ^sixes[3:0], ^sixes[1:0]
  };
  assign XOROUT = USE_WIDEXOR != "TRUE" ? 8'b0 : XORSIMD == "XOR12" ? sixes : wider;
endmodule
